import { seq, succeed } from "pipeparse";
import { takeBytes, uint } from "pipeparse/binary";
import { next, tap } from "pipeparse/combinators";
import { createFeed } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";

const frame = (size, fill) => [size >> 8, size & 255, ...Array(size).fill(fill)];

/** Pushes bytes through one buffer that is refilled, as a socket may. Gives each item with its chunk's index. */
function feedThrough(parser, bytes, size) {
  const feed = createFeed(onEngine(parser));
  const buffer = new Uint8Array(size);
  const items = [];
  for (let at = 0; at < bytes.length; at += size) {
    const part = bytes.slice(at, at + size);
    buffer.set(part);
    for (const item of feed.push(buffer.subarray(0, part.length))) items.push([item, at / size]);
  }
  return items;
}

test("a frame is only collected until its declared length is there", () => {
  let attempts = 0;
  const counted = succeed(0).pipe(
    tap(() => attempts++),
    next(takeBytes(uint(16))),
  );
  const [[payload, chunk]] = feedThrough(counted, frame(19_998, 7), 100);
  expect([payload.length, chunk, attempts]).toEqual([19_998, 199, 2]);
});

test.each([1, 7, 1460, 70_000])(
  "in chunks of %i, each comes with its last byte and stays as it was",
  (size) => {
    const sizes = [0, 3, 2000, 1, 40_000, 1458, 900, 33_000];
    const items = feedThrough(takeBytes(uint(16)), sizes.flatMap(frame), size);
    let end = 0;
    expect(items.map(([, chunk]) => chunk)).toEqual(
      sizes.map((each) => Math.floor(((end += each + 2) - 1) / size)),
    );
    items.forEach(([payload], index) =>
      expect([...payload]).toEqual(Array(sizes[index]).fill(index)),
    );
  },
);

test("an item of several frames comes with its last byte too", () => {
  const part = takeBytes(uint(16));
  const bytes = [3000, 500, 500, 500, 500].flatMap(frame);
  const [[parts, chunk]] = feedThrough(seq(part, part, part, part, part), bytes, 10);
  expect([parts.map(({ length }) => length), chunk]).toEqual([[3000, 500, 500, 500, 500], 500]);
});
