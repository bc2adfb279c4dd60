import { encode } from "@msgpack/msgpack";
import { generate } from "./generate.js";

export const expected = () => generate().value;

export const valid = [
  [0, 127, 128, 65_536, 2 ** 40, -1, -33, -40_000, 1.5],
  [null, true, false, [], {}, "", "é🙂", "x".repeat(300)],
  { bytes: Uint8Array.of(1, 2), when: new Date(1_700_000_000_123) },
].map((value) => [encode(value), value]);

export const invalid = [[], [0xc1], [0x92, 1], [0xa3, 0x61], [1, 2]].map((bytes) =>
  Uint8Array.from(bytes),
);
