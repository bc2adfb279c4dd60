import packet from "dns-packet";
import { plain } from "../../harness/plain.js";
import { generate } from "./generate.js";

const messages = generate();

/** A compressed message must give the value of the one that dns-packet wrote. */
export const expected = (_, index) => packet.decode(messages[index].uncompressed);

export const comparable = (value) => plain(value);

export const valid = messages
  .slice(0, 20)
  .map(({ uncompressed }, i) => [uncompressed, expected(uncompressed, i)]);

const asking = (...name) => Buffer.of(0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, ...name, 0, 1, 0, 1);

export const invalid = [
  Buffer.alloc(0),
  messages[0].compressed.subarray(0, 16),
  // A pointer to itself, one past the end, and a label of a reserved kind.
  asking(0xc0, 12),
  asking(0xc0, 200),
  asking(0x80, 0),
];
