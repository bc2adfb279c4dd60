import { expectationOf, labelOf } from "../../analysis/names.js";
import { rebuilder } from "../../analysis/rebuild.js";
import { factsOf, isLeaf } from "../../analysis/table.js";
import { expectedBy, rejoin } from "../../core/failure.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import type { ParseOptions, ParseResult } from "../../core/results.js";
import { HALTED, type State } from "../../core/state.js";
import { outerEnd, outerStart } from "../grammar/offsets.js";

/** One run of a leaf or a labelled parser. Offsets are in the outermost input. */
export interface Attempt {
  readonly parser: CoreParser;
  /** The kind of input that it read. */
  readonly kind: number;
  readonly start: number;
  /** -1 if it failed. */
  readonly end: number;
  /** Whether it failed, or has a part that did, so that an error here would list it. */
  readonly missed: boolean;
  /** How it is listed; absent if only a failure would tell. */
  readonly expected: readonly string[] | undefined;
  /** A label that starts at the same place stands in for it. */
  readonly covered: boolean;
}

/**
 * Parses an input and reports the attempts that start from `from` on, until `hear` returns true.
 * Those that no error would list are left out: under `hidden`, `not`, skippers and comments.
 * Errors before `from` are recovered from as usual; the run that gets there is the last.
 */
export type Listen = (
  input: unknown,
  from: number,
  hear: (attempt: Attempt) => boolean | void,
  settledAt?: number,
) => ParseResult<unknown> | undefined;

export function listener(parser: CoreParser, options: ParseOptions): Listen {
  const stop = {};
  let report: (attempt: Attempt) => void;
  let watchFrom = 0;
  let settled = false;
  let muted = 0;
  let misses = 0;
  /** Where the innermost `label` and the innermost `hidden` started. */
  let labelAt = -1;
  let hiddenAt = -1;

  const mute = (part: CoreParser): CoreParser =>
    wrapper(part, { name: "complete" }, (run) => (state, at, keep) => {
      muted++;
      const value = run(state, at, keep);
      muted--;
      return value;
    });

  const tell = (
    parser: CoreParser,
    state: State,
    at: number,
    start: number,
    expected: Attempt["expected"],
    missed: boolean,
  ): void => {
    if (muted || start === hiddenAt || state.end === HALTED) return;
    const end = state.end < 0 ? -1 : outerEnd(state, at, state.end);
    report({ parser, kind: state.kind, start, end, missed, expected, covered: start === labelAt });
  };

  const leaf = (part: CoreParser): CoreParser =>
    wrapper(part, { name: "complete" }, (run) => (state, at, keep) => {
      const start = outerStart(state, at);
      if (start < watchFrom) return run(state, at, keep);
      const { far, failure } = state;
      state.far = -1;
      const value = run(state, at, keep);
      const missed = state.end < 0;
      misses += +missed;
      const said = missed && state.far === at ? expectedBy(state.failure) : undefined;
      rejoin(state, far, failure);
      tell(part, state, at, start, said ?? expectationOf(part), missed);
      return value;
    });

  const labelled = (part: CoreParser, original: CoreParser, label: string[]): CoreParser =>
    wrapper(part, { name: "complete" }, (run) => (state, at, keep) => {
      const start = outerStart(state, at);
      const before = { labelAt, hiddenAt, misses };
      if (label.length) labelAt = start;
      else hiddenAt = start;
      const value = run(state, at, keep);
      ({ labelAt, hiddenAt } = before);
      if (start >= watchFrom) {
        tell(original, state, at, start, label, state.end < 0 || misses > before.misses);
      }
      return value;
    });

  const copy = rebuilder((part, original) => {
    const { node } = part;
    const label = labelOf(original);
    if (label) return labelled(part, original, label);
    // What a lexer expects is any token at all; the parser of the tokens knows which.
    if (isLeaf(original)) return node.kind === "lexer" ? part : leaf(part);
    if (node.kind === "rule") return part;
    const { asides } = factsOf(node).parts(node);
    if (!asides?.length) return part;
    // The asides are the last of the children.
    const first = node.children.length - asides.length;
    return withFields(part, {
      children: node.children.map((each, i) => (i < first ? each : mute(each))),
    });
  })(parser);

  const root = wrapper(copy, { name: "complete" }, (run) => (state, at, keep) => {
    if (settled) throw stop;
    muted = 0;
    labelAt = hiddenAt = -1;
    return run(state, at, keep);
  });

  return (input, from, hear, settledAt = from) => {
    watchFrom = from;
    settled = false;
    report = (attempt) => {
      settled ||= attempt.start >= settledAt;
      if (hear(attempt)) throw stop;
    };
    try {
      return root.parse(input, options);
    } catch (error) {
      if (error !== stop) throw error;
      return undefined;
    }
  };
}

/** For text that the user never wrote, and on which a callback may therefore throw. */
export function leniently(listen: Listen): Listen {
  return (...given) => {
    try {
      return listen(...given);
    } catch {
      return undefined;
    }
  };
}
