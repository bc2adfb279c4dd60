// What a pass keeps of an input that is not edited, and what the next one takes from that.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { createState } from "../../src/core/execute.js";
import { copiesWith, recognise, reusingCopy, reusingCopyOf } from "../../src/reuse/copy.js";
import { untilSettled } from "../../src/reuse/memo.js";
import { OutcomeMap } from "../../src/reuse/outcome-map.js";
import { Pass } from "../../src/reuse/pass.js";

const placed = (site, start, length, ahead = length) => ({
  start,
  outcome: { site, length, ahead },
});
const lengthsAt = (outcomes, at) => outcomes.startingAt(at).map(({ length }) => length);

describe("a map of outcomes", () => {
  const [site, other] = [{}, {}];

  test("puts one in the place of its like, and keeps the rest", () => {
    const outcomes = new OutcomeMap(1).with([
      placed(site, 0, 2),
      placed(site, 0, 8),
      placed(other, 0, 9),
    ]);
    expect(lengthsAt(outcomes.with([placed(site, 0, 15)]), 0)).toEqual([2, 9, 15]);
    expect([lengthsAt(outcomes, 1), outcomes.editable]).toEqual([[], false]);
  });

  test("keeps a brief one only until the next pass", () => {
    const outcomes = new OutcomeMap(4).with([placed(site, 5, 3), placed(other, 5, 4)]);
    expect(lengthsAt(outcomes, 5)).toEqual([3, 4]);
    expect(lengthsAt(outcomes.with([]), 5)).toEqual([4]);
  });

  test("forgets those that ran over a stretch, but none that come later", () => {
    const outcomes = new OutcomeMap(1).with([0, 1, 8, 9].map((start) => placed(site, start, 2, 4)));
    outcomes.without(5, 8).with([placed(site, 6, 2)]);
    expect([0, 1, 6, 8, 9].filter((at) => lengthsAt(outcomes, at).length)).toEqual([0, 6, 9]);
  });
});

/** Makes one pass, and adds what it found to `outcomes`. */
function passOver(copy, text, outcomes, lastStop = 0, options = {}) {
  return untilSettled(() => {
    const pass = new Pass(createState(text, options), outcomes);
    pass.lastStop = lastStop;
    recognise(copy, pass.state, true);
    outcomes.with(pass.found());
    return pass;
  });
}

const spansOf = (found) =>
  found.map(({ start, outcome }) => `${start}-${start + outcome.length}`).join(" ");
const usual = (parser) => reusingCopyOf(parser, false);
const keptBy = (parser, text, grain) =>
  spansOf(passOver(usual(parser), text, new OutcomeMap(grain)).found());

describe("a pass", () => {
  const rule = P.lazy(() => P.regexp(/a+/));

  test("keeps the match of a rule from the length of the grain", () => {
    expect(keptBy(P.seq("-".repeat(9), rule, "-", rule), "-".repeat(9) + "aaa-aaaa", 4)).toBe(
      "13-17",
    );
  });

  test("keeps the rounds of a loop in groups, and neighbours of like length together too", () => {
    expect(keptBy(P.string("a").pipe(C.many()), "a".repeat(20), 4)).toBe(
      "4-8 8-12 4-12 12-16 16-20 12-20 4-20",
    );
    expect(
      keptBy(P.regexp(/a+;/).pipe(C.many()), "aaa;aaaaaaaaa;aaaaa;aaa;" + "a".repeat(20) + ";", 4),
    ).toBe("4-14 14-20 20-24 14-24 4-24 24-45 4-45");
  });

  test("skips what the last one kept, and keeps none of that anew", () => {
    const [copy, outcomes] = [usual(P.string("a").pipe(C.many())), new OutcomeMap(4)];
    passOver(copy, "a".repeat(20) + "b", outcomes);
    const pass = passOver(copy, "a".repeat(20) + "b", outcomes);
    expect([pass.skipped, pass.state.end, pass.found()]).toEqual([16, 20, []]);
    expect([pass.mayHave(4), pass.mayHave(5)]).toEqual([true, false]);
    expect([3, 4, 20, 21].map((at) => pass.reusedOver(at, at))).toEqual([false, true, true, false]);
  });

  test("takes the longest outcome of a site, and its footprint", () => {
    const [outcomes, site] = [new OutcomeMap(1), {}];
    const pass = new Pass(createState("a".repeat(20), {}), outcomes);
    const { depthLeft } = pass;
    const from = pass.open(5);
    for (const end of [7, 14, 9])
      pass.keep(
        site,
        from,
        { ...from, at: end },
        { reach: end + 1, low: 3, depthLeft: depthLeft - 2 },
      );
    outcomes.with(pass.found());
    pass.reuse(5, pass.find(site, 5));
    expect([pass.state.end, pass.low, pass.reach, depthLeft - pass.depthLeft]).toEqual([
      14, 3, 15, 2,
    ]);
    pass.state.length = 10;
    expect(pass.find(site, 5)).toBeUndefined();
  });

  test("counts the levels of rules that a match used", () => {
    const nested = P.lazy(() => P.alt(P.seq("(", nested, ")"), "x"));
    const found = passOver(usual(nested), "((x))", new OutcomeMap(1)).found();
    expect(found.map(({ outcome }) => outcome.depth)).toEqual([1, 2, 3]);
  });

  test("was dear if it read over four grains again", () => {
    const pass = new Pass(createState("", {}), new OutcomeMap(10));
    pass.skipped = 100;
    expect([140, 141].map((lastStop) => Object.assign(pass, { lastStop }).wasDear)).toEqual([
      false,
      true,
    ]);
  });

  test("keeps a brief match that sets a variable to an object, for as long as it is reused", () => {
    const setting = (value) => {
      const parser = P.string("a").pipe(C.to(value), C.store(P.variable(0)));
      const [copy, outcomes] = [
        usual(
          P.seq(
            P.lazy(() => parser),
            P.lazy(() => P.string("b")),
          ),
        ),
        new OutcomeMap(9),
      ];
      return [1, 2, 3].map(() => spansOf(passOver(copy, "ab", outcomes).brief));
    };
    expect([setting({}), setting(1)]).toEqual([
      ["0-1", "0-1", "0-1"],
      ["", "", ""],
    ]);
  });

  test("keeps the brief matches of only the last rounds of a loop", () => {
    const item = P.string("a").pipe(
      C.map(() => ({})),
      C.store(P.variable(0)),
    );
    const { brief } = passOver(
      usual(P.lazy(() => item).pipe(C.many())),
      "a".repeat(14),
      new OutcomeMap(3),
    );
    expect(spansOf(brief)).toBe("0-1 1-2 2-3 9-10 10-11 11-12 12-13 13-14");
  });
});

describe("a copy", () => {
  const leaves = P.seq(/a+/, "-");

  test("keeps a long leaf if it is thorough, and nothing if it is lean", () => {
    const copyOf = copiesWith();
    const kept = (copy) => spansOf(passOver(copy, "aaaa-", new OutcomeMap(4)).found());
    const lean = reusingCopy(
      P.lazy(() => leaves),
      { lean: true },
    );
    expect([kept(copyOf(leaves, false)), kept(copyOf(leaves, true)), kept(lean)]).toEqual([
      "",
      "0-4",
      "",
    ]);
  });

  test("builds no value for a check around the last stop, if the pass stops inside it again", () => {
    let made = 0;
    const items = P.string("a").pipe(
      C.map(() => ++made),
      C.many(),
    );
    const copy = usual(P.seq(items, ";").pipe(C.must(() => true, "never")));
    const valuesFor = (text, lastStop) => {
      made = 0;
      passOver(copy, text, new OutcomeMap(4), lastStop);
      return made;
    };
    expect([valuesFor("aaaaa?", 4), valuesFor("aaaaa?", 5), valuesFor("aaaaa;", 5)]).toEqual([
      5, 0, 5,
    ]);
  });

  test("makes the parser of a chain once for each plain value, and anew for an object", () => {
    const madeFor = (toValue) => {
      let made = 0;
      const chained = P.digit().pipe(
        C.map(toValue),
        C.chain(() => (made++, P.string(";"))),
      );
      passOver(usual(chained.pipe(C.many())), "1;2;1;", new OutcomeMap(9));
      return made;
    };
    const shared = {};
    expect([madeFor(String), madeFor(() => shared)]).toEqual([2, 3]);
  });

  test("gives the footprint of a memo to each rule that uses its entry", () => {
    const deep = P.lazy(() => P.lazy(() => P.string("aaaa"))).pipe(C.memo());
    const second = P.lazy(() => P.seq(deep, "?"));
    const found = passOver(
      usual(P.alt(P.seq(deep, "!"), second)),
      "aaaa?",
      new OutcomeMap(5),
    ).found();
    expect(found.map(({ outcome }) => [outcome.length, outcome.depth])).toEqual([[5, 2]]);
  });
});
