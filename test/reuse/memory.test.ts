import { Memory } from "../../src/reuse/memory.js";
import { seeded } from "../../bench/repair/slips.js";

const any = () => true;
const placed = (site, start, length, ahead = length, behind = 0) => ({
  start,
  outcome: { site, length, ahead, behind },
});

function startsOf(memory) {
  const starts = [];
  for (let at = -1; (at = memory.nextStart(at + 1)) < Infinity;) starts.push(at);
  return starts;
}

test("a memory of many pages holds what a plain list does, through edits", () => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  const draw = (count) =>
    Array.from({ length: count }, () => placed({}, below(900), 1, 1 + below(12), below(6)));
  let list = [];
  let memory = Memory.empty();
  for (let step = 0; step < 25; step++) {
    const added = draw(step === 2 ? 700 : 30);
    const from = below(900);
    const [to, size] = [from + below(5), below(5)];
    list = [...list, ...added];
    memory = memory.with(added);
    if (step % 3) {
      memory = memory.edited(from, to, size);
      list = list
        .filter(({ start, outcome }) => start + outcome.ahead < from || start - outcome.behind > to)
        .map(({ start, outcome }) => ({
          start: start < from ? start : start + size - to + from,
          outcome,
        }));
    } else {
      memory = memory.without(from, to);
      list = list.filter(({ start, outcome }) => start + outcome.ahead < from || start > to);
    }
    expect(startsOf(memory).join()).toBe(
      [...new Set(list.map(({ start }) => start))].sort((a, b) => a - b).join(),
    );
    expect(
      list.filter(({ start, outcome }) => memory.longest(outcome.site, start, any) !== outcome),
    ).toEqual([]);
  }
  expect(startsOf(memory.without(0, 2000).with([placed({}, 7, 1)]))).toEqual([7]);
});

test("an outcome takes the place of one of its site that is about as long", () => {
  const [site, other] = [{}, {}];
  const memory = Memory.empty()
    .with([placed(site, 5, 2), placed(site, 5, 15), placed(other, 5, 14), placed(site, 4, 13)])
    .with([placed(site, 5, 9), placed(site, 6, 8)]);
  const lengthAt = (at, of = site, test = any) => memory.longest(of, at, test)?.length;
  expect([3, 4, 5, 6, 7].map((at) => lengthAt(at))).toEqual([undefined, 13, 9, 8, undefined]);
  expect([lengthAt(5, other), lengthAt(5, site, ({ length }) => length < 9)]).toEqual([14, 2]);
});
