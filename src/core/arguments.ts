import { demand, GrammarError } from "./errors.js";
import { quote } from "./quote.js";

export function isPromise(value: unknown): boolean {
  return (
    typeof value === "object" && typeof (value as { then?: unknown } | null)?.then === "function"
  );
}

/** A wrong argument, as a message shows it. */
export function showArgument(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return Object(value) === value ? typeof value : String(value);
}

export function demandFunction(value: unknown, caller: string): void {
  if (typeof value !== "function") throw new GrammarError(caller + " needs a function");
}

/** For a function whose answer decides how the parse goes on. */
export function demandSynchronous(value: unknown, caller: string): void {
  demandFunction(value, caller);
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  demand(tag !== "AsyncFunction", cannotWait(caller));
}

export function cannotWait(caller: string): string {
  return `${caller} cannot wait for a promise, because parsing is synchronous: await it after the parse`;
}

export function demandString(value: unknown, caller: string): asserts value is string {
  if (typeof value !== "string") throw new GrammarError(caller + " needs a string");
}

/** Options are an object, or are left out. */
export function demandOptions(options: unknown, caller: string): void {
  if (typeof (options ?? {}) === "object") return;
  throw new GrammarError(
    `${caller} needs an object as its options, but got ${showArgument(options)}`,
  );
}

/** For a function that is often given to `map`, as in `words.map(keyword)`, which passes an index. */
export function demandOptionsOrIndex(options: unknown, caller: string): void {
  if (typeof options !== "number") demandOptions(options, caller);
}
