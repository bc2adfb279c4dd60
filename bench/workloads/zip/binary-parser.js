import { createLister } from "./directory.js";

// Its own `string` makes a TextDecoder for every field, so this shares one.
const decoder = new TextDecoder();
const formatter = (bytes) => (bytes.length > 0 ? decoder.decode(bytes) : "");

export const parse = createLister((parser, key, length) =>
  parser.buffer(key, { length, formatter }),
);
