import { nameOf } from "../../analysis/names.js";
import { observed, type Exit, type Listener, type RunEvent } from "../../analysis/observer.js";
import { isLeaf } from "../../analysis/structure.js";
import { describe } from "../../analysis/table.js";
import { parsersOf } from "../../analysis/walk.js";
import { GrammarError } from "../../core/errors.js";
import { outerEnd, outerStart } from "../../core/inner.js";
import type { CoreParser } from "../../core/node.js";
import type { ParseOptions, ParseResult } from "../../core/results.js";
import { HALTED, type State } from "../../core/state.js";
import { remembered } from "../../regexp/cache.js";

/** Hears of each call in a run. Offsets are in the outermost input. */
export interface CallLog<Call> {
  /** Recovery runs the grammar once more for each error, and the last run is the one that counts. */
  restart(): void;
  /** `path` tells apart the inputs of `reparse`; it is empty in the outermost. */
  enter(name: string, start: number, path: string): Call;
  /** After a failure, `end` is as far as the call read. `steps` counts the leaves that it ran. */
  exit(call: Call, ok: boolean, end: number, steps: number): void;
}

class CallListener<Call> implements Listener {
  /** How far the innermost call has read, and how many leaves have run. */
  private reach = 0;
  private steps = 0;
  private readonly log: CallLog<Call>;
  private readonly nameFor: (parser: CoreParser) => string | undefined;

  constructor(log: CallLog<Call>, nameFor: (parser: CoreParser) => string | undefined) {
    this.log = log;
    this.nameFor = nameFor;
  }

  enter({ parser }: RunEvent, state: State, at: number): Exit {
    const name = this.nameFor(parser);
    const exitCall = name === undefined ? undefined : this.enterCall(name, state, at);
    if (!isLeaf(parser)) return exitCall!;
    const { furthest } = state;
    return (value) => {
      const end = readTo(state, furthest);
      if (end > at) this.reach = Math.max(this.reach, outerEnd(state, at, end));
      this.steps++;
      exitCall?.(value);
    };
  }

  private enterCall(name: string, state: State, at: number): Exit {
    const { reach, steps, log } = this;
    this.reach = outerStart(state, at);
    const call = log.enter(name, this.reach, state.local.path ?? "");
    return () => {
      const ok = state.end >= 0;
      const end = ok ? outerEnd(state, at, state.end) : this.reach;
      log.exit(call, ok, end, this.steps - steps);
      this.reach = Math.max(reach, this.reach, end);
    };
  }
}

/** Parses with a copy of the grammar that reports the calls of named parsers, or of `all`. */
export function logCalls<Call>(
  parser: CoreParser,
  input: unknown,
  options: ParseOptions,
  all: boolean,
  log: CallLog<Call>,
): ParseResult<unknown> {
  const nameFor = all ? remembered(describe) : nameOf;
  const hears = (event: RunEvent): boolean =>
    event.type !== "part" &&
    !(event.type === "label" && event.inherited) &&
    (isLeaf(event.parser) || nameFor(event.parser) !== undefined);
  const root = observed(parser, { hears, everyAttempt: true }, () => {
    log.restart();
    return new CallListener(log, nameFor);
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
  const parts = parsersOf(parser);
  return parts.some(({ node }) => node.kind === "wrapper" && node.reruns);
}

/** How far a leaf has just read. One that fails part-way, as a string can, says so by its failure. */
function readTo({ end, furthest }: State, furthestBefore: number): number {
  return end >= 0 || end === HALTED || furthest <= furthestBefore ? end : furthest;
}
