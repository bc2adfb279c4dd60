// The data of the IHDR chunk.
import { generate } from "pipeparse";
import { uint } from "pipeparse/binary";
import { label, must, named, tryMap } from "pipeparse/combinators";
import type { Binary } from "./chunk.js";

const colorTypes = new Map([
  [0, { color: "grayscale", depths: [1, 2, 4, 8, 16] }],
  [2, { color: "truecolor", depths: [8, 16] }],
  [3, { color: "indexed", depths: [1, 2, 4, 8] }],
  [4, { color: "grayscale with alpha", depths: [8, 16] }],
  [6, { color: "truecolor with alpha", depths: [8, 16] }],
]);

const size = (name: string): Binary<number> =>
  uint(32).pipe(
    label(name),
    must(
      (pixels) => pixels > 0 && pixels < 2 ** 31,
      (pixels) => `the ${name} cannot be ${pixels}`,
    ),
  );

/** A byte with one of a few values. */
export const code = (name: string, allowed: number[]): Binary<number> =>
  uint(8).pipe(
    label(name),
    must(
      (value) => allowed.includes(value),
      (value) => `unknown ${name} ${value}`,
    ),
  );

const colorType = (bitDepth: number): Binary<string> =>
  uint(8).pipe(
    label("color type"),
    tryMap((value, reject) => {
      const type = colorTypes.get(value);
      if (!type) return reject(`unknown color type ${value}`);
      if (type.depths.includes(bitDepth)) return type.color;
      return reject(`${type.color} cannot have a bit depth of ${bitDepth}`);
    }),
  );

export const header = generate(function* () {
  const width = yield* size("width");
  const height = yield* size("height");
  const bitDepth = yield* code("bit depth", [1, 2, 4, 8, 16]);
  const color = yield* colorType(bitDepth);
  yield* code("compression method", [0]);
  yield* code("filter method", [0]);
  const interlace = yield* code("interlace method", [0, 1]);
  return { width, height, bitDepth, color, interlaced: interlace === 1 };
}).pipe(named("Header"));
