// How the changes of a mended text add up.
import { editOf, Fixes } from "../../../src/editor/repair/fixes.js";
import { seeded } from "../../../bench/repair/slips.js";
import { withFixes } from "../../support/fixes.js";
import { applied } from "../support.js";

const errorAt = (offset) => ({ span: { start: { offset } } });
const change = (from, to, text) => ({ from, to, pieces: text ? [{ text, name: text }] : [] });

test("any changes of a mended text add up to mends of the real one", () => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  const real = "abcdefghijklmnop";
  for (let round = 0; round < 150; round++) {
    const fixes = new Fixes();
    let text = real;
    for (let step = 0; step < 5; step++) {
      const from = below(text.length + 1);
      const next = change(from, Math.min(from + below(3), text.length), "XYZ".slice(below(4)));
      fixes.add(errorAt(from), next);
      text = applied(text, editOf(next));
    }
    expect(
      withFixes(
        real,
        fixes.entries.map((entry) => ({ fix: editOf(entry) })),
      ),
    ).toBe(text);
    const places = [...text.matchAll(/[a-z]/g)].map(({ index, 0: letter }) => [
      index,
      real.indexOf(letter),
    ]);
    const wrong = places.filter(
      ([at, was]) =>
        fixes.realStart(at) !== was ||
        fixes.realEnd(at + 1) !== was + 1 ||
        fixes.mendedOffset(was + 1) !== at + 1,
    );
    expect(wrong).toEqual([]);
  }
});

test("mends that touch become one, under the earlier error", () => {
  const fixes = new Fixes();
  const state = () => fixes.entries.map((entry) => [entry.error.span.start.offset, editOf(entry)]);
  fixes.add(errorAt(4), change(4, 5, "ab"));
  expect([fixes.realExtent(4, 6), fixes.realExtent(5, 5), fixes.realExtent(2, 4)]).toEqual([
    { from: 4, to: 5 },
    { from: 4, to: 5 },
    { from: 2, to: 4 },
  ]);
  fixes.add(errorAt(9), change(6, 6, "c"));
  expect(state()).toEqual([[4, { from: 4, to: 5, insert: "abc" }]]);
  fixes.add(errorAt(2), change(3, 5, "d"));
  expect(state()).toEqual([[2, { from: 3, to: 5, insert: "dbc" }]]);
  fixes.add(errorAt(9), change(9, 9, "e"));
  fixes.add(errorAt(9), change(9, 10, ""));
  expect(state()).toHaveLength(1);
});
