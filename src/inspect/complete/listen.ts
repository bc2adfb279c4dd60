import { expectationOf, labelOf } from "../../analysis/names.js";
import { rebuilder } from "../../analysis/rebuild.js";
import { factsOf, isLeaf } from "../../analysis/table.js";
import { expectedBy, rejoin } from "../../core/failure.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import type { ParseOptions } from "../../core/results.js";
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
 * It gives the offset of the last error, if the parse failed before it was stopped.
 */
export type Listen = (
  input: unknown,
  from: number,
  hear: (attempt: Attempt) => boolean | void,
  settledAt?: number,
) => number | undefined;

/** The means to listen to a grammar, however its copy is made and run. */
export interface Ears {
  /** For each child of a parser, before that is linked to it. */
  part(copy: CoreParser, parent: CoreParser, index: number): CoreParser;
  /** For each parser. */
  whole(copy: CoreParser, original: CoreParser): CoreParser;
  /** For the copy of the whole grammar. */
  top(copy: CoreParser): CoreParser;
  /** `parse` runs that on an input, and gives the offset of the last error. */
  listener(parse: (input: unknown, from: number) => number | undefined): Listen;
}

export function createEars(): Ears {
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

  const leaf = (part: CoreParser, original: CoreParser): CoreParser =>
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
      tell(original, state, at, start, said ?? expectationOf(original), missed);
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

  return {
    part(copy, { node }, index) {
      // The asides are the last of the children.
      const asides = factsOf(node).parts(node).asides?.length ?? 0;
      return index < node.children.length - asides ? copy : mute(copy);
    },
    whole(copy, original) {
      const label = labelOf(original);
      if (label) return labelled(copy, original, label);
      // What a lexer expects is any token at all; the parser of the tokens knows which.
      return isLeaf(original) && original.node.kind !== "lexer" ? leaf(copy, original) : copy;
    },
    top: (copy) =>
      wrapper(copy, { name: "complete" }, (run) => (state, at, keep) => {
        if (settled) throw stop;
        muted = 0;
        labelAt = hiddenAt = -1;
        return run(state, at, keep);
      }),
    listener:
      (parse) =>
      (input, from, hear, settledAt = from) => {
        watchFrom = from;
        settled = false;
        report = (attempt) => {
          settled ||= attempt.start >= settledAt;
          if (hear(attempt)) throw stop;
        };
        try {
          return parse(input, from);
        } catch (error) {
          if (error !== stop) throw error;
          return undefined;
        }
      },
  };
}

export function listener(parser: CoreParser, options: ParseOptions): Listen {
  const { part, whole, top, listener } = createEars();
  const copy = rebuilder((given, original) => {
    if (isLeaf(original)) return whole(given, original);
    const children = given.node.children.map((child, index) => part(child, original, index));
    return whole(withFields(given, { children }), original);
  })(parser);
  const root = top(copy);
  return listener((input) => {
    const result = root.parse(input, options);
    return result.ok ? undefined : result.errors.at(-1)!.span.start.offset;
  });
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
