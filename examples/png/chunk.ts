// A chunk is a length, a type of four letters, that many bytes of data, and a CRC.
import { lookahead, seq, type Parser } from "pipeparse";
import { anyByte, bytes, takeBytes, uint } from "pipeparse/binary";
import {
  between,
  chain,
  context,
  label,
  map,
  must,
  named,
  next,
  reparse,
  skip,
  text,
  times,
} from "pipeparse/combinators";
import { crc32 } from "./crc.js";

export type Binary<T> = Parser<T, Uint8Array>;

/** Latin-1 proper: `TextDecoder` takes that name to mean Windows-1252. */
export const latin1 = (codes: Iterable<number>): string =>
  Array.from(codes, (code) => String.fromCharCode(code)).join("");

const hex = (crc: number): string => "0x" + crc.toString(16).padStart(8, "0");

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
  map(latin1),
  named("Type"),
);

const checksum = (covered: Uint8Array): Binary<number> => {
  const actual = crc32(covered);
  return uint(32).pipe(
    label("CRC"),
    must(
      (stored) => stored === actual,
      (stored) => `the CRC is ${hex(stored)}, but the chunk's bytes give ${hex(actual)}`,
    ),
    named("CRC"),
  );
};

/** A chunk of this type. Its CRC is checked first, so damage is never blamed on a field. */
export function chunk<T>(name: string, data: Binary<T>): Binary<T> {
  const opening = length.pipe(skip(bytes(name)));
  const intact = length.pipe(
    chain((size) => seq(chunkType, takeBytes(size)).pipe(text(), chain(checksum))),
  );
  const content = opening.pipe(chain(takeBytes), reparse(data));
  const whole = content.pipe(between(lookahead(intact), uint(32)), context(`${name} chunk`));
  return lookahead(opening).pipe(next(whole), named(name));
}
