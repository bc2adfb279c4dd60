import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { seeded } from "../../bench/repair/slips.js";

const placed = (site, start, length, ahead = length, behind = 0) => ({
  start,
  outcome: { site, length, ahead, behind },
});

const startsOf = (outcomes) =>
  [...Array(2000).keys()].filter((at) => outcomes.startingAt(at).length);

test("a tree of many pages holds what a plain list does, through edits", () => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  const draw = (count) =>
    Array.from({ length: count }, () => placed({}, below(900), 1, 1 + below(12), below(6)));
  let list = [];
  let outcomes = OutcomeTree.empty();
  for (let step = 0; step < 25; step++) {
    const added = draw(step === 2 ? 700 : 30);
    const from = below(900);
    const [to, size] = [from + below(5), below(5)];
    list = [...list, ...added];
    outcomes = outcomes.with(added);
    if (step % 3) {
      outcomes = outcomes.edited(from, to, size);
      list = list
        .filter(({ start, outcome }) => start + outcome.ahead < from || start - outcome.behind > to)
        .map(({ start, outcome }) => ({
          start: start < from ? start : start + size - to + from,
          outcome,
        }));
    } else {
      outcomes = outcomes.without(from, to);
      list = list.filter(({ start, outcome }) => start + outcome.ahead < from || start > to);
    }
    expect(startsOf(outcomes).join()).toBe(
      [...new Set(list.map(({ start }) => start))].sort((a, b) => a - b).join(),
    );
    expect(
      list.filter(({ start, outcome }) => !outcomes.startingAt(start).includes(outcome)),
    ).toEqual([]);
  }
  expect(startsOf(outcomes.without(0, 2000).with([placed({}, 7, 1)]))).toEqual([7]);
});

test("an outcome takes the place of one of its site that is about as long", () => {
  const [site, other] = [{}, {}];
  const outcomes = OutcomeTree.empty()
    .with([placed(site, 5, 2), placed(site, 5, 15), placed(other, 5, 14), placed(site, 4, 13)])
    .with([placed(site, 5, 9), placed(site, 6, 8)]);
  const lengthsAt = (at, of = site) =>
    outcomes
      .startingAt(at)
      .filter((each) => each.site === of)
      .map(({ length }) => length);
  expect([3, 4, 5, 6, 7].map((at) => lengthsAt(at))).toEqual([[], [13], [2, 9], [8], []]);
  expect(lengthsAt(5, other)).toEqual([14]);
});
