// A chunk is a length, a type of four letters, that many bytes of data, and a CRC.
import { lookahead, seqObj, variable, type Parser } from "pipeparse";
import { anyByte, bytes, lengthPrefixed, restBytes, uint, withChecksum } from "pipeparse/binary";
import {
  context,
  label,
  mapBoth,
  must,
  named,
  next,
  store,
  times,
  to,
} from "pipeparse/combinators";
import { crc32 } from "./crc.js";

export type Binary<T> = Parser<T, Uint8Array>;

/** Latin-1 proper: `TextDecoder` takes that name to mean Windows-1252. */
export const latin1 = (codes: Iterable<number>): string =>
  Array.from(codes, (code) => String.fromCharCode(code)).join("");

export const latin1Codes = (text: string): number[] =>
  Array.from(text, (char) => char.charCodeAt(0));

export const length = uint(32).pipe(
  label("chunk length"),
  must(
    (size) => size < 2 ** 31,
    (size) => `a chunk cannot be ${size} bytes long`,
  ),
  named("Length"),
);

export const chunkType = anyByte().pipe(
  label("chunk type"),
  must((code) => /[A-Za-z]/.test(latin1([code])), "a chunk's type must be four letters"),
  times(4),
  mapBoth(latin1, latin1Codes),
  named("Type"),
);

/** The type stands between a chunk's length and its data. */
const size = variable(0);

const framed = <T>(type: Binary<string>, content: Binary<T>) =>
  length.pipe(
    store(size),
    next(
      seqObj(["type", type], ["content", content.pipe(lengthPrefixed(size.get()))]).pipe(
        withChecksum(uint(32).pipe(label("CRC"), named("CRC")), crc32),
      ),
    ),
  );

const intact = framed(chunkType, restBytes()).pipe(named("Intact"));

/** A chunk with this data. Its CRC is checked first, so damage is never blamed on a field. */
export function chunk<T>(
  name: string,
  content: Binary<T>,
  type: Binary<string> = bytes(name).pipe(to(name)),
) {
  return lookahead(intact).pipe(next(framed(type, content)), context(`${name} chunk`), named(name));
}
