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
  /** The last recovery on this path. */
  recovery?: { start: number };
  /** Set where `recover` must not act. */
  muted?: boolean;
  /** The offset where a recovery has to skip something. */
  mustSkip?: number;
  /** The badly indented line that a block offers to its item's `recover`. */
  misplaced?: Note;
}

export const sameEnv = (first: Env, second: Env) =>
  Object.keys({ ...first, ...second }).every((key) => first[key] === second[key]);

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

/** Thrown where the interpreter gives no verdict: the case costs too much, or has no set meaning. */
export class NoVerdict {}

/** Belongs to one call of `parse`, reruns and inner inputs included. */
export class Job {
  log = emptyLog();
  /** Whether the library may call back more often than the interpreter did. */
  mayRepeatCalls = false;
  /** What happened: "alt ok", "alt failed", "left recursion grew" and so on. */
  events = new Set<string>();
  steps = 0;
  /** The active rules and memos, outermost first. */
  rules: { body: Expr; name?: string; reader: Reader; at: number; env: Env; memos: number }[] = [];
  memos = [];
  /** The errors that `recover` acts on, and how many of them this pass has recovered from. */
  known: { origin: string; error: unknown }[] = [];
  reached = 0;
  /** The other failures that a `recover` has met since the newest recovery. */
  offered: Note[] = [];

  constructor(
    public grammar: Grammar,
    public options: Options,
    public handlers: Record<string, Handler>,
  ) {}
}

const MAX_STEPS = 4000;

/** Reads one input, once. */
export class Reader {
  notes: Note[] = [];
  memo = [];
  /** Why an inner block left a line unread, by the offset of the line's content. */
  leftLines = new Map<number, "dedent" | "failed">();

  /** `path` tells inner inputs apart. */
  constructor(
    public job: Job,
    public input: Input,
    public locate: Locate,
    public path = "",
  ) {}

  run(part: Expr, at: number, env: Env): Result {
    if (++this.job.steps > MAX_STEPS) throw new NoVerdict();
    this.job.events.add(`${part.op} ran`);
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

  keep(notes: Note[]): void {
    this.notes.push(...notes);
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
