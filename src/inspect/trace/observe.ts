import { nameOf } from "../../analysis/names.js";
import { rebuilder } from "../../analysis/rebuild.js";
import { describe, isLeaf, partsOf } from "../../analysis/table.js";
import { readGrammar, unlessBroken } from "../../analysis/walk.js";
import { GrammarError } from "../../core/errors.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import type { ParseOptions, ParseResult } from "../../core/results.js";
import { HALTED, type State } from "../../core/state.js";
import { outerEnd, outerStart } from "../grammar/offsets.js";

/** Hears of each call in a run. Offsets are in the outermost input. */
export interface Observer<Call> {
  /** Recovery runs the grammar once more for each error, and the last run is the one that counts. */
  restart(): void;
  /** `path` tells apart the inputs of `reparse`; it is empty in the outermost. */
  enter(name: string, start: number, path: string): Call;
  /** After a failure, `end` is as far as the call read. `steps` counts the leaves that it ran. */
  exit(call: Call, ok: boolean, end: number, steps: number): void;
}

/** Parses with a copy of the grammar that reports the calls of named parsers, or of `all`. */
export function observe<Call>(
  parser: CoreParser,
  input: unknown,
  options: ParseOptions,
  all: boolean,
  observer: Observer<Call>,
): ParseResult<unknown> {
  let reach = 0;
  let steps = 0;

  const measured = (leaf: CoreParser): CoreParser =>
    wrapper(leaf, { name: "trace" }, (run) => (state, at, keep) => {
      const { far } = state;
      const value = run(state, at, keep);
      const end = readTo(state, far);
      if (end > at) reach = Math.max(reach, outerEnd(state, at, end));
      steps++;
      return value;
    });

  const reported = (part: CoreParser, name: string): CoreParser =>
    wrapper(part, { name: "trace" }, (run) => (state, at, keep) => {
      const outerReach = reach;
      const stepsBefore = steps;
      reach = outerStart(state, at);
      const call = observer.enter(name, reach, state.local.path ?? "");
      const value = run(state, at, keep);
      const ok = state.end >= 0;
      const end = ok ? outerEnd(state, at, state.end) : reach;
      observer.exit(call, ok, end, steps - stepsBefore);
      reach = Math.max(outerReach, reach, end);
      return value;
    });

  const copy = rebuilder((part, original) => {
    const name = all ? describe(original) : nameOf(original);
    if (isLeaf(original)) part = measured(part);
    return name === undefined ? part : reported(part, name);
  })(parser);
  const root = wrapper(copy, { name: "trace" }, (run) => (state, at, keep) => {
    observer.restart();
    return run(state, at, keep);
  });

  try {
    const result: ParseResult<unknown> = root.parse(input, options);
    if (result.ok || (result.errors.every(({ kind }) => kind !== "limit") && !repairs(parser)))
      return result;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
  }
  // The copy needs more stack than the original, and its wrappers would show in a named cycle.
  return parser.parse(input, options);
}

/** A copy leaves `repair` out, so its calls are those of the input as it is. */
function repairs(parser: CoreParser): boolean {
  const parts = [...readGrammar(parser, unlessBroken(partsOf)).places.keys()];
  return parts.some(({ node }) => node.kind === "wrapper" && node.reruns);
}

/** How far a leaf has just read. One that fails part-way, as a string can, says so by its failure. */
function readTo({ end, far }: State, farBefore: number): number {
  return end >= 0 || end === HALTED || far <= farBefore ? end : far;
}
