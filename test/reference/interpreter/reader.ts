import { callbacksOf, emptyLog } from "../callbacks.js";
import type { Expr, Grammar, Input, Options } from "../grammar.js";
import type { Locate } from "./diagnostics.js";
import type { Note } from "./notes.js";

/** All that backtracking restores, apart from the offset. It is never changed in place. */
export interface Env {
  /** The grammar's variables, by number. */
  [variable: number]: number;
  /** The indentation of the innermost open block. */
  indent?: string;
  /** How many recoveries lie on this path. */
  recoveries?: number;
  /** Where the last of them started, until a block has dealt with it. */
  recoveredFrom?: string;
  /** Set where `recover` must not act. */
  muted?: boolean;
  /** An empty stretch of input that a recovery has to get out of. */
  mustLeave?: string;
  /** The badly indented line that a block offers to its item's `recover`. */
  misplaced?: { at: number; note: Note };
  warnings?: unknown[];
  /** The last space that tokens skipped. */
  space?: { start: number; end: number };
}

export const sameEnv = (first: Env, second: Env) =>
  Object.keys({ ...first, ...second }).every(
    (key) => key === "warnings" || key === "space" || first[key] === second[key],
  );

export function withSpace(env: Env, start: number, end: number): Env {
  return { ...env, space: { start: env.space?.end === start ? env.space.start : start, end } };
}

/** Where a match ends, without the space after its last token. */
export const trimmedEnd = (start: number, { end, env }: Success) =>
  env.space?.end === end ? Math.max(start, env.space.start) : end;

export type Success = { ok: true; value: unknown; end: number; env: Env };
export type Result = Success | { ok: false; committed: boolean };
export type Handler = (reader: Reader, part: Expr, at: number, env: Env) => Result;

export const success = (value: unknown, end: number, env: Env): Success => ({
  ok: true,
  value,
  end,
  env,
});
export const FAILED: Result = { ok: false, committed: false };
export const COMMITTED: Result = { ok: false, committed: true };

/** Whether a choice, an option or a repetition may go on after this result. */
export const backtracks = (result: Result) => !result.ok && !result.committed;

/** Thrown by an abort or a limit. */
export class Halt {
  constructor(public note: Note) {}
}

/** Thrown for a mistake in the grammar. */
export class Mistake {
  /** The innermost named rule around it. */
  rule?: string;
  /** `cycle` holds the names in a left recursion. */
  constructor(
    public message: string,
    public cycle?: string[],
  ) {}
}

/** Thrown where the interpreter gives no verdict: the run costs too much, or even the engines may differ. */
export class NoVerdict {}

/** Belongs to one call of `parse`, reruns and inner inputs included. */
export class Job {
  log = emptyLog();
  /** Whether the library may call back more often than the interpreter did. */
  mayRepeatCalls = false;
  /** How many things the run has met that the contract leaves open. */
  unspecified = 0;
  /** What happened: "alt ok", "alt failed", "left recursion grew" and so on. */
  events = new Set<string>();
  steps = 0;
  /** The active rules and memos, outermost first. */
  rules: { body: Expr; name?: string; reader: Reader; at: number; env: Env; memos: number }[] = [];
  memos = [];
  /** The errors that `recover` acts on, and how many of them this pass has recovered from. */
  known: { origin: string; error: unknown; lastResort?: boolean }[] = [];
  reached = 0;
  /** The other failures that a `recover` has met since the newest recovery. */
  offered: Note[] = [];
  /** The origins of the failures past the end of a `recover` whose parser matched. */
  abandoned: string[] = [];

  constructor(
    public grammar: Grammar,
    public options: Options,
    public handlers: Record<string, Handler>,
  ) {}
}

const MAX_STEPS = 4000;

const splitsPair = (input: Input, at: number) =>
  typeof input === "string" && input.codePointAt(at - 1) > 0xffff;

/** Reads one input, once. */
export class Reader {
  notes: Note[] = [];
  memo = [];
  /** What offsets refer to, where that is not all of this input. */
  origin?: { reader: Reader; start: number };
  /** False for a field. */
  endsWithInput = true;
  /** The same bytes as text, for `ascii`. */
  text?: Reader;
  /** The lines on which an item of a block has failed, by the offset of their content. */
  failedLines = new Set<number>();

  /** `path` tells inner inputs apart, and `lift` places their failures in the outermost one. */
  constructor(
    public job: Job,
    public input: Input,
    public locate: Locate,
    public path = "",
    public lift = (note: Note) => note,
  ) {}

  run(part: Expr, at: number, env: Env): Result {
    if (++this.job.steps > MAX_STEPS) throw new NoVerdict();
    if (splitsPair(this.input, at)) this.job.unspecified++;
    const result = this.job.handlers[part.op](this, part, at, env);
    this.job.events.add(`${part.op} ${result.ok ? "matched" : "failed"}`);
    return result;
  }

  /** Runs a parser, and hands its notes to the caller instead of keeping them. */
  apart(part: Expr, at: number, env: Env): [Result, Note[]] {
    const before = this.notes.length;
    const result = this.run(part, at, env);
    return [result, this.notes.splice(before)];
  }

  /** Runs a parser that has to read all of the input. */
  whole(part: Expr, at: number, env: Env): Result {
    const result = this.run(part, at, env);
    return result.ok && result.end < this.input.length
      ? this.fail(result.end, "end of input")
      : result;
  }

  /** Names a stretch of this input. The path of an input that is reparsed from it starts so. */
  stretch(start: number, end = start): string {
    return `${this.path}${start}-${end}/`;
  }

  keep(notes: Note[]): void {
    if (this.notes.push(...notes) > MAX_STEPS) throw new NoVerdict();
  }

  fail(at: number, ...expected: string[]): Result {
    this.notes.push({ rank: at, expected, context: [] });
    return FAILED;
  }

  rejection(message: string, start: number, end: number): Note {
    return { rank: end, expected: [], context: [], message, span: this.locate(start, end) };
  }

  reject(message: string, start: number, end: number): Result {
    this.notes.push(this.rejection(message, start, end));
    return FAILED;
  }

  callbacks(part: Expr) {
    return callbacksOf(part, this.job);
  }
}
