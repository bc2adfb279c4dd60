// The functions that a grammar gives to the library, shared by real parsers and the interpreter.
import type { Expr } from "./grammar.js";

/** What the callbacks of one parse were called with. */
export interface Log {
  /** In order. */
  calls: unknown[][];
  /** Calls of the builders of `precedence`, whose order the library is free to choose. */
  builds: unknown[][];
  /** What `debug` wrote. */
  lines: string[];
}

export const emptyLog = (): Log => ({ calls: [], builds: [], lines: [] });

/** What the `throwing` op throws. */
export class CallbackError extends Error {}

/** A number that depends on a value, for callbacks to decide by. */
export function weigh(value: unknown): number {
  if (typeof value === "string") return value.length + (value.codePointAt(0) ?? 0);
  if (typeof value === "number") return Math.abs(Math.trunc(value)) % 1000 || 0;
  if (typeof value !== "object" || !value) return 0;
  return Object.values(value).reduce((sum: number, part) => sum + weigh(part), 1);
}

/** The callbacks of one expression. Each notes its call in `book.log`. */
export function callbacksOf(part: Expr, book: { log: Log }) {
  const { id, every = 2 } = part;
  const noting =
    (name: string, fn) =>
    (...values) => {
      book.log.calls.push([name, id, ...values]);
      return fn(...values);
    };
  const passes = (value: unknown) => weigh(value) % every !== 0;
  return {
    wrap: noting("wrap", (...values) => [id, ...values]),
    test: noting("test", passes),
    message: noting("message", (value) => `${part.message} ${weigh(value)}`),
    /** Picks one of the expression's parsers after the first. */
    branch: noting("branch", (value) => 1 + (weigh(value) % (part.of.length - 1))),
    count: noting("count", (value) => [0, 1, 2, 3, 2, 1, -1, 1000][weigh(value) % 8]),
    /** Cycles, so that a grammar has few states. */
    next: noting("next", (value) => (value + 1) % 3),
    /** Gives text that is not what was matched. */
    rewrite: noting("rewrite", (text) => text.replace(/^[^]/u, "") + "a"),
    initial: noting("initial", () => []),
    /** Changes the total in place, as users do. */
    step(total: unknown[], item: unknown) {
      book.log.calls.push(["step", id, item]);
      total.push(item);
      return total;
    },
    throwing: noting("throwing", (value) => {
      if (passes(value)) return value;
      throw new CallbackError(`callback ${id}`);
    }),
    custom: noting("custom", (input, offset) => {
      const end = offset + part.width;
      return end <= input.length && passes(input[offset] ?? 1)
        ? { value: offset, end }
        : { expected: part.expected };
    }),
    build:
      (index: number) =>
      (...values) => {
        book.log.builds.push([id, index, ...values]);
        return [index, ...values];
      },
    debug(line?: string) {
      book.log.calls.push(["debug", id]);
      if (line !== undefined) book.log.lines.push(line);
    },
  };
}
