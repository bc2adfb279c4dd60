import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, ValueOf } from "../core/types.js";
import type { Chunks } from "./chunks.js";
import { Feeder } from "./feeder.js";
import { feedSettings, signalOf, type StreamOptions } from "./options.js";
import { PumpIterator } from "./pump-iterator.js";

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
  const settings = feedSettings("parseStream", options);
  const signal = signalOf("parseStream", options);
  const stage = new Feeder(toParser(item), settings);
  return new PumpIterator("parseStream", chunks, stage, signal);
}
