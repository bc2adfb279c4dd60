// The shape of the tree of outcomes: an edit must cost a logarithm of what it holds.
import { EMPTY, merged, nextStart, outcomesAt, sifted } from "../../src/editing/pages.js";

const placed = (start, fields = {}) => ({
  start,
  outcome: { site: {}, length: 1, ahead: 1, behind: 0, ...fields },
});
const rowOf = (count, step = 10) =>
  Array.from({ length: count }, (_, index) => placed(step * index));
const shapeOf = ({ items, height }) => (height ? items.map(shapeOf) : items.length);
const pagesOf = (page) => [page, ...(page.height ? page.items.flatMap(pagesOf) : [])];

test.each([
  [24, 24],
  [25, [12, 13]],
  [36, [12, 24]],
  [37, [12, 12, 13]],
])("%d outcomes are bound as %j", (count, shape) => {
  expect(shapeOf(merged(EMPTY, rowOf(count)))).toEqual(shape);
});

test("outcomes with one start stay on one page", () => {
  const root = merged(EMPTY, [...rowOf(30), placed(110), placed(110)]);
  expect([shapeOf(root), outcomesAt(root, 110).length]).toEqual([[14, 18], 3]);
});

test("a page knows how far its outcomes looked", () => {
  const root = merged(EMPTY, [placed(5, { behind: 8 }), placed(9, { behind: 10, ahead: 4 })]);
  expect([root.behind, root.ahead]).toEqual([3, 13]);
});

test("nothing starts before the first or after the last", () => {
  const root = merged(EMPTY, rowOf(50).slice(1));
  expect([
    outcomesAt(root, 3),
    outcomesAt(EMPTY, 0),
    nextStart(root, 491),
    nextStart(EMPTY, 0),
  ]).toEqual([[], [], Infinity, Infinity]);
});

test("a change makes new pages only along its path", () => {
  const root = merged(EMPTY, rowOf(2000));
  const old = new Set(pagesOf(root));
  const newIn = (other) => pagesOf(other).filter((page) => !old.has(page)).length;
  const touched = (start, { ahead }) => (start <= 5000 && 5000 < start + ahead ? -1 : start);
  expect([root.height, newIn(merged(root, [placed(5005)])), newIn(sifted(root, touched))]).toEqual([
    2, 3, 3,
  ]);
  expect(outcomesAt(sifted(root, touched), 0)).toHaveLength(1);
});

test("what was there stays, after what is added", () => {
  const root = merged(merged(EMPTY, [placed(7), placed(9)]), [placed(3)]);
  expect(root.starts).toEqual([3, 7, 9]);
});

test("an outcome that comes again is kept as it was, whatever its failure", () => {
  const first = placed(0, { failure: "one" });
  const again = (fields) =>
    outcomesAt(merged(merged(EMPTY, [first]), [placed(0, { ...first.outcome, ...fields })]), 0);
  expect(again({ failure: "another" })[0]).toBe(first.outcome);
  expect(again({ ahead: 2 })).toMatchObject([{ ahead: 2 }]);
});
