import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { refusal, UNVERIFIED, written } from "../../../support/writing.js";
import { testRefusals, testWrites, throwing } from "./tables.js";

const number = P.integer({ sign: false });
const list = (...parts) => parts;
const ofLength = (length) => ({ split: (tree) => (tree.length === length ? tree : undefined) });
const infix = (symbol, options = ofLength(3)) => C.infixLeft(symbol, list, options);
const table = (...operators) => number.pipe(C.precedence([operators]));
const sum = table(infix("+"));
const patterns = table(infix(/[+-]/), infix(/[*/]/));
const typed = (symbol, type) =>
  C.infixLeft(symbol, (left, _, right) => ({ type, left, right }), {
    split: ({ left, right }) => (left === undefined ? undefined : [left, symbol, right]),
  });

testWrites([
  [
    "operators that share a split are told apart by their parsers",
    patterns,
    [[1, "-", 2], "*", 3],
    "1-2*3",
  ],
  [
    "or by what they build",
    table(typed("+", "add"), typed("-", "sub")),
    { type: "sub", left: 1, right: 2 },
    "1-2",
  ],
  [
    "a split that throws has refused the value",
    table(infix("-", { split: throwing("no") }), infix("+")),
    [1, "+", 2],
    "1+2",
  ],
  [
    "an operator with no split is passed over",
    table(C.infixLeft(P.regexp(/-/).pipe(C.map(String)), list), infix("+")),
    [1, "+", 2],
    "1+2",
  ],
  [
    "a dropped table is its atom",
    number.pipe(C.skip(P.string("x").pipe(C.precedence([[infix("+")]])))),
    1,
    "1x",
  ],
]);

const descend = () => descend() + 1;
const ring: unknown[] = [1, "+", 1];
ring[2] = [1, "+", [1, "+", ring]];

testRefusals([
  [
    "an operator that the table lacks",
    sum,
    [1, "-", 2],
    "expected a safe integer, found an array of 3 items",
  ],
  [
    "an operator that no pattern matches",
    patterns,
    [[1, "%", 2], "+", 3],
    '[0][1]: expected text that matches /[*/]/, found "%"',
  ],
  [
    "a bad left operand",
    sum,
    [["a", "+", 2], "+", 3],
    '[0][0]: expected a safe integer, found "a"',
  ],
  [
    "a bad right operand",
    sum,
    [[1, "+", "a"], "+", 3],
    '[0][2]: expected a safe integer, found "a"',
  ],
  ["an expression that contains itself", sum, ring, "[2][2][2]: the value contains itself"],
  ["a split that runs out of stack", table(infix("+", { split: descend })), 1, "nested too deeply"],
]);

test("a cycle is found without going round it for long", () => {
  const split = jest.fn(ofLength(3).split);
  refusal(table(infix("+", { split })), [1, "+", ring], UNVERIFIED);
  expect(split.mock.calls.length).toBeLessThan(40);
});

test("telling operators apart does not make a later mapBoth check itself", () => {
  const forward = jest.fn((value) => value);
  const operand = number.pipe(C.mapBoth(forward, (value) => value));
  const grammar = operand.pipe(C.precedence([[infix(/[+-]/), infix(/[*/]/)]]));
  expect(written(grammar, [1, "+", 2], UNVERIFIED)).toBe("1+2");
  expect(forward).not.toHaveBeenCalled();
});

test("rules nest deeply, but not past 2,500", () => {
  const chain = P.lazy(() => chain.pipe(C.many(), C.between("[", "]")));
  const deep = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => [inner], []);
  expect(written(chain, deep(200), UNVERIFIED)).toBe("[".repeat(200) + "]".repeat(200));
  expect(refusal(chain, deep(2501), UNVERIFIED).message).toMatch(/: nested too deeply$/);
});

const enclosed = P.lazy(() =>
  P.alt(enclosed.pipe(C.between("(", ")")), number, P.string("-").pipe(C.to(undefined))),
);

testWrites([
  ["parentheses that lead back to their rule are passed over", enclosed, 1, "1"],
  ["so they are for undefined", enclosed, undefined, "-"],
]);
