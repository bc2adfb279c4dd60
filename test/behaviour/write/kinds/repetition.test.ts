import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { testMistakes, testRefusals, testWrites } from "./tables.js";

const name = P.regexp(/[a-z]+/);
const number = P.integer({ sign: false });
const then = (part) => number.pipe(C.skip(part));
const apart = (gap) => P.seq(name, P.ignore(gap), name);
const dot = P.string(".");
const never = P.fail("nothing");
const sum = number.pipe(C.sepBy1(/[+-]/, { keepSeparators: true }));
const open = number.pipe(C.sepBy(/[+-]/, { keepSeparators: true, trailing: true }));
const endless = P.lazy(() => endless.pipe(C.between("(", ")")));
const tuple = (size) => number.pipe(C.skip(";"), C.times(size));

testWrites([
  ["a dropped repetition is left out", then(dot.pipe(C.many())), 1, "1"],
  ["so is one whose item needs a value", then(name.pipe(C.many())), 1, "1"],
  ["a dropped repetition has its least count", then(dot.pipe(C.many({ min: 2 }))), 1, "1.."],
  [
    "a dropped list has separators between its items",
    then(dot.pipe(C.sepBy(",", { min: 3 }))),
    1,
    "1.,.,.",
  ],
  ["a dropped list of one item needs no separator", then(dot.pipe(C.sepBy1(name))), 1, "1."],
  ["a dropped manyTill is its end", then(name.pipe(C.manyTill(";"))), 1, "1;"],
  ["dropped blanks part words", apart(P.string(" ").pipe(C.many())), ["a", "b"], "a b"],
  [
    "optional runs of blanks part words",
    apart(P.string(" ").pipe(C.many1(), C.optional())),
    ["a", "b"],
    "a b",
  ],
  [
    "optional pairs of blanks are no single space",
    P.seq(name, P.ignore(P.string(" ").pipe(C.times(2), C.optional())), number),
    ["a", 1],
    "a1",
  ],
  [
    "optional runs of marks are no space",
    P.seq(name, P.ignore(dot.pipe(C.many1(), C.optional())), number),
    ["a", 1],
    "a1",
  ],
  ["kept separators", sum, { items: [1, 2, 3], separators: ["+", "-"] }, "1+2-3"],
  ["kept separators with none trailing", open, { items: [1], separators: [] }, "1"],
  ["no items of a rule with no way out", endless.pipe(C.many()), [], ""],
  ["lists of fixed sizes in a choice", P.alt(tuple(3), tuple(2), tuple(1)), [1, 2], "1;2;"],
  [
    "lists of open sizes in a choice",
    P.alt(...[3, 2, 1].map((min) => dot.pipe(C.many({ min })))),
    [".", ".", ".", "."],
    "....",
  ],
  [
    "kept separators within a sequence",
    P.seq(sum, ";"),
    [{ items: [1], separators: [] }, ";"],
    "1;",
  ],
]);

testRefusals([
  ["text as a list", name.pipe(C.many()), "a", 'expected an array, found "a"'],
  [
    "too few items",
    dot.pipe(C.many1()),
    [],
    "expected an array of at least 1 item, found an array of 0 items",
  ],
  [
    "too many items",
    dot.pipe(C.many({ min: 1, max: 2 })),
    [".", ".", "."],
    "expected an array of 1 to 2 items, found an array of 3 items",
  ],
  [
    "another count than the fixed one",
    tuple(2),
    [1],
    "expected an array of 2 items, found an array of 1 item",
  ],
  [
    "a separator that fails",
    number.pipe(C.sepBy(never)),
    [1, 2],
    "the grammar allows nothing here",
  ],
  ["a dropped item that fails", then(never.pipe(C.times(1))), 1, "the grammar allows nothing here"],
  [
    "a dropped separator that fails",
    then(dot.pipe(C.sepBy(never, { min: 2 }))),
    1,
    "the grammar allows nothing here",
  ],
  [
    "an item of a rule with no way out",
    endless.pipe(C.many()),
    [1],
    "[0]: every way to write it leads back to it",
  ],
  ["an array where separators are kept", sum, [1], "expected an object, found an array of 1 item"],
  [
    "too few items among separators",
    sum,
    { items: [], separators: [] },
    "items: expected an array of at least 1 item, found an array of 0 items",
  ],
  [
    "too few separators",
    sum,
    { items: [1, 2], separators: [] },
    "separators: expected an array of 1 item, found an array of 0 items",
  ],
  [
    "a trailing separator",
    sum,
    { items: [1], separators: ["+"] },
    "separators: expected an array of 0 items, found an array of 1 item",
  ],
  [
    "text as separators",
    sum,
    { items: [1, 2], separators: "+" },
    'separators: expected an array of 1 item, found "+"',
  ],
  [
    "a bad item among separators",
    sum,
    { items: [1, "a"], separators: ["+"] },
    'items[1]: expected a safe integer, found "a"',
  ],
  [
    "a bad separator",
    sum,
    { items: [1, 2], separators: ["*"] },
    'separators[0]: expected text that matches /[+-]/, found "*"',
  ],
  [
    "a key beside items and separators",
    sum,
    { items: [1], separators: [], more: 1 },
    "more: the grammar has no such key",
  ],
]);

testMistakes([
  [
    "fold",
    number.pipe(
      C.fold(
        () => 0,
        (a, b) => a + b,
      ),
    ),
    "fold cannot be written: use many() and mapBoth(forward, backward)",
  ],
]);
