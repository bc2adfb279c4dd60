// A chunk is a length, a type of four letters, that many bytes of data, and a CRC.
import { lookahead, seq, variable, type Parser } from "pipeparse";
import { anyByte, lengthPrefixed, takeBytes, uint } from "pipeparse/binary";
import {
  between,
  context,
  label,
  map,
  must,
  named,
  next,
  store,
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

/** The type stands between a chunk's length and its data. */
const size = variable(0);
const actualCrc = variable(0);

const checksum = seq(actualCrc.get(), uint(32).pipe(label("CRC"))).pipe(
  must(
    ([actual, stored]) => stored === actual,
    ([actual, stored]) => `the CRC is ${hex(stored)}, but the chunk's bytes give ${hex(actual)}`,
  ),
  named("CRC"),
);

const covered = seq(chunkType, takeBytes(size.get())).pipe(text(), map(crc32), store(actualCrc));
const intact = seq(length.pipe(store(size)), covered, checksum).pipe(named("Intact"));

/** A chunk with this data. Its CRC is checked first, so damage is never blamed on a field. */
export function chunk<T>(name: string, data: Binary<T>): Binary<T> {
  const content = data.pipe(
    lengthPrefixed(size.get()),
    between(seq(length.pipe(store(size)), chunkType), uint(32)),
  );
  return lookahead(intact).pipe(next(content), context(`${name} chunk`), named(name));
}
