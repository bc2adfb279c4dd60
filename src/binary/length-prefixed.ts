import { demand } from "../core/errors.js";
import { chained } from "../core/kinds/dynamic.js";
import { reparsed } from "../core/kinds/reparse/reparse.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { BYTES } from "../core/state.js";
import type { Parser } from "../core/types.js";
import { takeBytes } from "./take-bytes.js";

/**
 * Reads a length, then runs this parser on exactly that many bytes. A length that is negative or
 * past the end of the input fails at once.
 *
 * @example
 * uint(16).pipe(many(), lengthPrefixed(uint(8))).parseOrThrow(Uint8Array.of(4, 0, 1, 0, 2)); // => [1, 2]
 */
export function lengthPrefixed(
  length: Parser<number | bigint, Uint8Array>,
): <T>(parser: Parser<T, Uint8Array>) => Parser<T, Uint8Array> {
  const ofBytes = (parser: unknown): CoreParser => {
    const given = asParser(parser);
    demand(!(given.reads & ~BYTES), "lengthPrefixed needs parsers of bytes");
    return given;
  };
  const body = chained(ofBytes(length), takeBytes);
  return (parser) => reparsed(body, ofBytes(parser));
}
