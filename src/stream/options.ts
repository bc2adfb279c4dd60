import { quote } from "../core/quote.js";
import type { Warning } from "../core/results.js";

/** The part of an `AbortSignal` that is used. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options of `createFeed`. */
export interface FeedOptions {
  /** A file name or URL, carried into spans and messages. */
  source?: string | undefined;
  /** The most code units or bytes that one item may have; 64 Mi by default. */
  maxItemSize?: number | undefined;
  /** Is given each warning of an item, before that item is yielded. */
  onWarning?: ((warning: Warning) => void) | undefined;
}

/** The options of `parseStream` and `parseTransform`. */
export interface StreamOptions extends FeedOptions {
  /** An `AbortSignal`. It releases the source, and the iteration throws its reason, or an `AbortError`. */
  signal?: Signal | undefined;
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Object(value) !== value) return String(value);
  return `an instance of ${(value as object).constructor?.name ?? "Object"}`;
}

/** The message for an argument that breaks a rule, such as "source must be a string". */
export function misuse(caller: string, rule: string, given: unknown): string {
  return `${rule}, but ${caller} was given ${describe(given)}`;
}

/** Checks what the options of all the stream functions have in common. */
export function checkOptions(caller: string, options: Pick<StreamOptions, "source">): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(misuse(caller, "options must be an object", options));
  }
  const source: unknown = options.source ?? "";
  if (typeof source !== "string" && !("href" in Object(source))) {
    throw new TypeError(misuse(caller, "source must be a file name or URL", source));
  }
}

export type FeedSettings = FeedOptions & { maxItemSize: number };

/** Checks the options of a function that parses, and fills in their defaults. */
export function feedSettings(caller: string, options: FeedOptions): FeedSettings {
  checkOptions(caller, options);
  const { source, maxItemSize = 2 ** 26, onWarning } = options;
  if (!((Number.isInteger(maxItemSize) && maxItemSize > 0) || maxItemSize === Infinity)) {
    throw new RangeError(misuse(caller, "maxItemSize must be a whole number above 0", maxItemSize));
  }
  if (onWarning !== undefined && typeof onWarning !== "function") {
    throw new TypeError(misuse(caller, "onWarning must be a function", onWarning));
  }
  return { source, maxItemSize, onWarning };
}

export function signalOf(caller: string, { signal }: StreamOptions): Signal | undefined {
  if (signal !== undefined && signal !== null && typeof signal.addEventListener !== "function") {
    throw new TypeError(misuse(caller, "signal must be an AbortSignal", signal));
  }
  return signal;
}

/** What an aborted signal stands for. Older hosts and polyfills give it no `reason`. */
export function abortReason({ reason }: Signal): unknown {
  if (reason !== undefined) return reason;
  const [message, name] = ["This operation was aborted", "AbortError"];
  if (typeof DOMException === "function") return new DOMException(message, name);
  return Object.assign(new Error(message), { name });
}
