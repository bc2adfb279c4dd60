import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, ValueOf } from "../core/types.js";
import type { Chunks } from "./chunks.js";
import { Pacer } from "./pacer.js";
import { Pump, type Signal } from "./pump.js";

/** The options of `parseStream` and `parseTransform`. */
export interface StreamOptions {
  /** A file name or URL, carried into spans and messages. */
  source?: string | undefined;
  /** The most code units or bytes that one item may have; 64 Mi by default. */
  maxItemSize?: number | undefined;
  /** An `AbortSignal`. It releases the source, and the iteration throws its reason. */
  signal?: Signal | undefined;
}

/** The chunks that suit a parser: strings, bytes, or either for a parser of any input. */
export type ChunkOf<P> =
  | (string extends InputOf<P> ? string : never)
  | (Uint8Array extends InputOf<P> ? Uint8Array : never);

/**
 * Parses chunks of text or bytes as `item.pipe(many())` parses the whole, however they are cut, and
 * yields each value once no further input could change it.
 *
 * @example
 * const numbers: number[] = [];
 * for await (const n of parseStream(integer().pipe(skip(";")), ["1;2", "3;"])) numbers.push(n);
 * numbers; // => [1, 23]
 */
export function parseStream<P extends AnyParserLike>(
  item: P,
  chunks: Chunks<ChunkOf<P>>,
  options: StreamOptions = {},
): AsyncIterableIterator<ValueOf<P>> {
  const { source, maxItemSize = 2 ** 26, signal } = options;
  if (!(maxItemSize >= 1 && Math.floor(maxItemSize) === maxItemSize)) {
    throw new RangeError("maxItemSize must be a whole number above 0");
  }
  return new Pump(chunks, new Pacer(toParser(item), maxItemSize, source), signal);
}
