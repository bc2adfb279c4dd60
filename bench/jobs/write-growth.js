import { alt, integer, lazy, regexp, seq } from "pipeparse";
import { lengthPrefixed, takeBytes, uint, varint } from "pipeparse/binary";
import { between, many, sepBy } from "pipeparse/combinators";
import { writer } from "pipeparse/write";
import { timePerCall } from "../harness/timing.js";

function nested(depth, inmost, wrap) {
  let value = inmost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

const field = lazy(() =>
  seq(takeBytes(uint(8)), field.pipe(many())).pipe(lengthPrefixed(varint())),
);

// Which alternative is right shows only after the part that they share.
const group = lazy(() => alt(seq(inner, regexp(/!/)), seq(inner, regexp(/\?/)), integer()));
const inner = group.pipe(between("(", ")"));

/** For each shape, a grammar and a value of a given scale. */
const shapes = {
  "a list": [
    integer().pipe(sepBy(",")),
    (scale) => Array.from({ length: 100 * scale }, (_, i) => i % 1000),
  ],
  "nested lengths": [
    field,
    (scale) => nested(scale, [new Uint8Array(), []], (part) => [new Uint8Array(200), [part]]),
  ],
  "nested choices": [group, (scale) => nested(scale, 1, (part) => [part, "?"])],
};

export function run({ shape, scale, time, warmup }) {
  const [grammar, valueOf] = shapes[shape];
  const write = grammar.pipe(writer({ verify: false }));
  const [small, large] = [scale, 10 * scale].map(valueOf).map((value) => () => write(value));
  timePerCall(large, warmup);
  return { small: timePerCall(small, time), large: timePerCall(large, time) };
}
