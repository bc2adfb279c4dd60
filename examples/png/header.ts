// The data of the IHDR chunk.
import { lookahead, seq, seqObj, variable } from "pipeparse";
import { uint } from "pipeparse/binary";
import { label, mapBoth, must, named, next, store, tryMap, writtenAs } from "pipeparse/combinators";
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

const bitDepth = variable(0);

/** The color type decides which chunks may follow. */
export const color = variable("");

const allowedColor = seq(bitDepth.get(), uint(8).pipe(label("color type"))).pipe(
  tryMap(([depth, value], reject) => {
    const type = colorTypes.get(value);
    if (!type) return reject(`unknown color type ${value}`);
    return (
      type.depths.includes(depth) || reject(`${type.color} cannot have a bit depth of ${depth}`)
    );
  }),
);

const colorType = lookahead(allowedColor).pipe(
  next(uint(8)),
  mapBoth(
    (value) => colorTypes.get(value)!.color,
    (name, reject) =>
      [...colorTypes].find(([, type]) => type.color === name)?.[0] ??
      reject(`unknown color ${name}`),
  ),
);

export const header = seqObj(
  ["width", size("width")],
  ["height", size("height")],
  ["bitDepth", code("bit depth", [1, 2, 4, 8, 16]).pipe(store(bitDepth))],
  ["color", colorType.pipe(store(color))],
  code("compression method", [0]).pipe(writtenAs(0)),
  code("filter method", [0]).pipe(writtenAs(0)),
  ["interlaced", code("interlace method", [0, 1]).pipe(mapBoth(Boolean, Number))],
).pipe(named("Header"));
