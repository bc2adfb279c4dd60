// A domain name is a run of labels. It ends with a zero, or with a pointer to the rest of it.
import { alt, lazy, lookahead, seq, type Parser } from "pipeparse";
import { atOffset, byte, byteWhere, encoded, uint } from "pipeparse/binary";
import { combine, map, must, named, next, to } from "pipeparse/combinators";

export type Binary<T> = Parser<T, Uint8Array>;

/** With the lengths of its labels and the last zero, such a name takes 255 bytes. */
const MAX_LENGTH = 253;

const label = encoded(byteWhere((length) => length > 0 && length < 64, "label")).pipe(
  named("Label"),
);

/** Two set bits, and an offset from the start of the message. */
const pointer = lookahead(byteWhere((first) => first >= 0xc0, "pointer")).pipe(
  next(uint(16)),
  map((bits) => bits & 0x3fff),
  named("Pointer"),
);

const labels: Binary<string> = lazy(() =>
  alt(
    seq(label, labels).pipe(combine((first, rest) => (rest ? `${first}.${rest}` : first))),
    byte(0).pipe(to("")),
    labels.pipe(atOffset(pointer)),
  ),
).pipe(named("Labels"));

export const name = labels.pipe(
  must((text) => text.length <= MAX_LENGTH, "a name cannot be longer than 255 bytes"),
  map((text) => text || "."),
  named("Name"),
);
