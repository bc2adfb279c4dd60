// What trials on a text read again, and what they are charged.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { maxTrialWork, RUN } from "../../../src/editor/repair/budget.js";
import { Workbench } from "../../../src/editor/repair/workbench.js";
import { parsedBy, snapshotOf } from "../../support/snapshots.js";
import { braced, name, token } from "./support.js";

const benchOf = (text, parser = braced) => new Workbench(parsedBy(parser, text).snapshot);
const inserting = (at, insert) => ({ from: at, to: at, insert });
const LINES = "a = [1, 2];\n".repeat(100);

function costOf({ budget }, action) {
  const before = budget.balance;
  action();
  return before - budget.balance;
}

describe("a trial", () => {
  test("spares the next one the text after its edit", () => {
    const bench = benchOf("b = 1\n" + LINES);
    const [first, second] = [";", " * 2;"].map((insert) =>
      costOf(bench, () => expect(bench.tryEdit(inserting(5, insert))).toBeUndefined()),
    );
    expect([first > LINES.length, second < 2 * RUN]).toEqual([true, true]);
    expect(bench.tryEdit(inserting(5, "; /*"))).toBeDefined();
  });

  test("of a prefix ranks past every failure, and the longer the further", () => {
    const bench = new Workbench(snapshotOf(P.regexp(/a+/), "b", undefined, { prefix: true }));
    expect(["a", "aa"].map((insert) => bench.tryEdit(inserting(0, insert)).start)).toEqual([4, 6]);
  });

  test("whose callback throws fails at its edit, and costs one run", () => {
    const bench = benchOf(
      "1+",
      P.regexp(/.+/).pipe(C.must((text) => text === "1+" || BigInt(text), "no")),
    );
    const cost = costOf(bench, () =>
      expect(bench.tryEdit(inserting(1, "."))).toEqual({ start: 1, furthest: 1 }),
    );
    expect(cost).toBe(RUN);
  });

  test("that works too much is stopped, and pays for that", () => {
    const nested = P.lazy(() => P.alt(P.seq("(", nested, ")"), P.seq("(", nested, "]"), "x"));
    const bench = benchOf("?" + "(".repeat(14), nested);
    const cost = costOf(bench, () =>
      expect(bench.tryEdit({ from: 0, to: 1, insert: "" }).furthest).toBe(0),
    );
    expect(cost).toBe(2 * RUN + maxTrialWork(15));
  });

  test("pays for one more run at each error that a recover handles", () => {
    const items = P.seq(name, token(";")).pipe(
      C.recover(token(P.skipPast(";")), () => null),
      C.many(),
    );
    const bench = benchOf("a; b;", items);
    const runs = (insert) =>
      Math.floor(costOf(bench, () => bench.tryEdit(inserting(0, insert))) / RUN);
    expect(["", "?;", "?; ?;"].map(runs)).toEqual([1, 2, 3]);
  });

  test("lets a long check wait, until the bench settles", () => {
    const list = name.pipe(
      C.many(),
      C.must((all) => all[0] === "a", "not a"),
    );
    const bench = benchOf("a" + " bcd".repeat(300), list);
    expect(bench.tryEdit(inserting(0, "x"))).toBeUndefined();
    expect(bench.tryEdit(inserting(0, "x"), false)).toEqual({ start: 0, furthest: 1202 });
    expect(bench.adopt(bench.after(inserting(0, "x"))).errors).toEqual([]);
    expect(bench.settle().errors).toMatchObject([{ message: "not a" }]);
  });
});

describe("a survey of tokens", () => {
  const textsIn = (bench, from, to, at) =>
    bench.tokensIn(from, to, at).map((each) => bench.text.slice(each.from, each.to));

  test("gives those that overlap a stretch", () => {
    expect(textsIn(benchOf("ab=[cd,ef]?"), 3, 7, 10)).toEqual(["[", "cd", ","]);
  });

  test("serves the questions near it, until the text changes", () => {
    const bench = benchOf(LINES + "?");
    const isFree = (from, to) => costOf(bench, () => bench.tokensIn(from, to, LINES.length)) === 0;
    expect([isFree(600, 610), isFree(552, 658), isFree(551, 600), isFree(610, 659)]).toEqual([
      false,
      true,
      false,
      false,
    ]);
    bench.adopt(bench.after(inserting(0, " ")));
    expect(isFree(600, 610)).toBe(false);
  });

  test("reads up to the error where a lexer fails", () => {
    const { tokenize, token: kind } = lexer({ a: "a" }, { skip: / +/ });
    expect(
      textsIn(benchOf("a a ? a", tokenize.pipe(C.reparse(kind("a").pipe(C.many())))), 0, 4, 4),
    ).toEqual(["a", "a"]);
  });

  test("looks further back until it has enough", () => {
    const bench = benchOf(LINES + "?");
    const counts = [1, 100].map((count) => bench.tokensBefore(1200, count, 1200).length);
    expect(counts).toEqual([43, 342]);
  });
});

test.each([
  ["a `custom`", P.custom((_, offset) => ({ value: 0, end: offset })), 1],
  ["a `chain` of an object", P.seq("").pipe(C.chain(() => P.succeed(0))), 1],
  ["a `chain` of a plain value, whose parser is kept", P.succeed(0).pipe(C.chain(P.succeed)), 0],
])("a trial pays a guess for %s", (_, part, calls) => {
  const bench = benchOf("b", P.seq(part, "a"));
  const before = bench.budget.work;
  const cost = costOf(bench, () => bench.tryEdit(inserting(0, "a")));
  expect(cost - (bench.budget.work - before)).toBe(calls * 3 * RUN);
});
