import { deepStrictEqual } from "node:assert";
import { unzipSync } from "fflate";
import { parse } from "./binary-parser-string.js";
import { directoryOffset, generate } from "./generate.js";

/** binary-parser's listing, once it agrees with fflate on all that fflate lists. */
export function expected(bytes) {
  const entries = parse(bytes);
  const listed = [];
  unzipSync(bytes, {
    filter: (file) => void listed.push([file.name, file.compression, file.size, file.originalSize]),
  });
  deepStrictEqual(
    entries.map((e) => [e.name, e.method, e.compressedSize, e.size]),
    listed,
  );
  return entries;
}

/** binary-parser has to keep these fields in order to use them. Others may. */
export const comparable = (entries) =>
  entries.map(({ signature, nameLength, extraLength, commentLength, ...entry }) => entry);

const small = generate(3);
const commented = Uint8Array.of(...small.subarray(0, -2), 2, 0, ...Buffer.from("hi"));

export const valid = [small, commented, generate(0)].map((bytes) => [bytes, expected(bytes)]);

export const invalid = [
  new Uint8Array(),
  small.subarray(0, -10),
  small.with(directoryOffset(small), 0),
];
