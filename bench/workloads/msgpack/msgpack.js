import { Decoder } from "@msgpack/msgpack";

// One decoder serves every input, as its README advises for speed.
const decoder = new Decoder();

export const parse = (bytes) => decoder.decode(bytes);
