import { demandOptions } from "../../core/arguments.js";
import { demand } from "../../core/errors.js";
import { asParser } from "../../core/parser.js";
import type { ParseOptions, ParseResult } from "../../core/results.js";
import type { Input } from "../../core/state.js";
import type { Parser } from "../../core/types.js";
import { logCalls, type CallLog } from "./calls.js";

/** One run of one rule. */
export interface TraceCall {
  name: string;
  /** An offset in the input given to `trace`, under `reparse` too. */
  start: number;
  /** Where it stopped or, if it failed, how far it had read. */
  end: number;
  ok: boolean;
  children: TraceCall[];
  /** In a trace that was cut, how many calls are missing just before this one. */
  omittedBefore?: number;
}

/** What `trace` gives. */
export interface Trace<T = unknown, I = unknown> {
  /** What `parse` gives. */
  result: ParseResult<T>;
  /** The outermost calls, in order. */
  calls: TraceCall[];
  /** How many calls were left out to stay within `maxCalls`. */
  omitted: number;
  input: I;
}

/** The options of `trace`: those of `parse`, and two more. */
export interface TraceOptions extends ParseOptions {
  /** Adds the parsers that have no name. */
  all?: boolean | undefined;
  /** How many calls to keep, besides those that enclose them; 10,000 by default. */
  maxCalls?: number | undefined;
}

interface Open {
  readonly call: TraceCall;
  readonly index: number;
  readonly parent: Open | undefined;
  kept: boolean;
}

/** Builds the tree of the calls whose indexes are `wanted`, and of those that enclose them. */
class Recorder implements CallLog<Open> {
  calls: TraceCall[] = [];
  total = 0;
  kept = 0;
  /** For each offset, one more than the index of the last call that started there. */
  lastAt = new Float64Array();
  private lastKept = -1;
  private current: Open | undefined;

  constructor(
    private readonly input: Input,
    private readonly wanted: (index: number) => boolean,
  ) {}

  restart(): void {
    this.calls = [];
    this.total = this.kept = 0;
    this.lastAt = new Float64Array(this.input.length + 1);
    this.lastKept = -1;
    this.current = undefined;
  }

  enter(name: string, start: number): Open {
    const call = { name, start, end: start, ok: false, children: [] };
    const open = { call, index: this.total++, parent: this.current, kept: false };
    this.lastAt[start] = this.total;
    if (this.wanted(open.index)) this.keep(open);
    return (this.current = open);
  }

  exit({ call, parent }: Open, ok: boolean, end: number): void {
    call.ok = ok;
    call.end = end;
    this.current = parent;
  }

  private keep(innermost: Open): void {
    const line: Open[] = [];
    for (let open: Open | undefined = innermost; open && !open.kept; open = open.parent) {
      line.push(open);
    }
    for (const open of line.reverse()) {
      const missing = open.index - this.lastKept - 1;
      if (missing) open.call.omittedBefore = missing;
      (open.parent?.call.children ?? this.calls).push(open.call);
      open.kept = true;
      this.lastKept = open.index;
      this.kept++;
    }
  }
}

/**
 * Parses an input and records the calls of the named rules, as a tree.
 *
 * @example
 * const Digit = digit().pipe(named("Digit"));
 * const { calls } = trace(Digit.pipe(many()), "7");
 * calls.map(({ name, start, end, ok }) => [name, start, end, ok]);
 * // => [["Digit", 0, 1, true], ["Digit", 1, 1, false]]
 */
export function trace<T, I>(
  parser: Parser<T, I>,
  input: NoInfer<I>,
  options: TraceOptions = {},
): Trace<T, I> {
  demandOptions(options, "trace");
  const { all = false, maxCalls = 10_000, ...parseOptions } = options;
  demand(maxCalls >= 1, "trace needs a maxCalls of at least 1");
  const kernel = asParser(parser);
  let recorder = new Recorder(input as Input, (index) => index < maxCalls);
  const result = logCalls(kernel, input, parseOptions, all, recorder) as ParseResult<T>;

  if (!result.ok && recorder.total > maxCalls) {
    // The calls that explain an error are those just before it, so a second run keeps them.
    let { offset } = result.error.span.start;
    while (offset > 0 && !recorder.lastAt[offset]) offset--;
    const head = Math.floor(maxCalls / 4);
    const to = Math.min((recorder.lastAt[offset] ?? 0) + head, recorder.total);
    const from = to - (maxCalls - head);
    if (to > maxCalls) {
      recorder = new Recorder(input as Input, (i) => i < head || (i >= from && i < to));
      logCalls(kernel, input, parseOptions, all, recorder);
    }
  }
  return { result, calls: recorder.calls, omitted: recorder.total - recorder.kept, input };
}
