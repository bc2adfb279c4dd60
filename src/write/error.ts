import { quote } from "../core/quote.js";

/** The keys and indexes that lead from a value to one of its parts. */
export type Path = readonly (string | number)[];

/** A longer path is shown by its two ends. */
const MAX_SHOWN = 16;

function showKey(key: string | number): string {
  if (typeof key === "number") return `[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? "." + key : `[${quote(key)}]`;
}

function showPath(path: Path): string {
  const keys = path.map(showKey);
  if (keys.length > MAX_SHOWN) keys.splice(MAX_SHOWN / 2, keys.length - MAX_SHOWN, "…");
  return keys.join("").replace(/^\./, "");
}

/**
 * A value that a writer cannot write so that it is read back.
 *
 * @example
 * seqObj(["ttl", uint(8)]).pipe(writer())({ ttl: 256 }); // throws WriteError: ttl: expected an integer from 0 to 255, found 256
 */
export class WriteError extends Error {
  override name = "WriteError";
  /** The keys and indexes that lead to the part at fault; empty for the value as a whole. */
  declare readonly path: readonly (string | number)[];

  constructor(reason: string, path: readonly (string | number)[] = []) {
    super(path.length ? `${showPath(path)}: ${reason}` : reason);
    this.path = path;
  }
}
