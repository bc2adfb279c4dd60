import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { UNVERIFIED, written } from "../../../support/writing.js";
import { MAP, testMistakes, testRefusals, testWrites, throwing } from "./tables.js";

const name = P.regexp(/[a-z]+/);
const number = P.integer();
const measured = name.pipe(C.map((text) => text.length));
const passed = ` (an alternative was passed over: ${MAP})`;
const same = (value) => value;
const boxed = C.mapBoth(
  (inner) => ({ inner }),
  ({ inner }) => inner,
);
const then = (part) => name.pipe(C.skip(part));
const endless = P.lazy(() => endless.pipe(C.between("(", ")")));
const negate = (n) => -n;

testWrites([
  [
    "an optional part is written as its writtenAs",
    then(P.string(";").pipe(C.writtenAs(";"), C.optional())),
    "a",
    "a;",
  ],
  [
    "so is an optional choice",
    then(P.alt(";", ",").pipe(C.writtenAs(","), C.optional())),
    "a",
    "a,",
  ],
  [
    "a choice within a choice is written as its writtenAs",
    then(P.alt(P.string(";").pipe(C.writtenAs(";")), ",").pipe(C.writtenAs(","), C.or("!"))),
    "a",
    "a,",
  ],
  ["an optional part that needs a value is left out", then(number.pipe(C.optional())), "a", "a"],
  [
    "optional space parts words",
    P.seq(name, P.ignore(P.string(" ").pipe(C.optional())), name),
    ["a", "b"],
    "a b",
  ],
  [
    "so does an optional choice with a space",
    P.seq(name, P.ignore(P.alt(" ", "\t").pipe(C.many())), name),
    ["a", "b"],
    "a b",
  ],
  [
    "an optional mark is no space",
    P.seq(name, P.ignore(P.string(";").pipe(C.optional())), number),
    ["a", 1],
    "a1",
  ],
  [
    "alternatives with one forward keep their own backward",
    P.alt(name.pipe(C.mapBoth(same, throwing("no"))), number.pipe(C.mapBoth(same, same))),
    1,
    "1",
  ],
  [
    "alternatives with one backward keep their own forward",
    P.alt(
      P.string("-").pipe(C.next(number), C.mapBoth(negate, same)),
      number.pipe(C.mapBoth(same, same)),
    ),
    1,
    "1",
  ],
  ["a plain alternative beside one with mapBoth", P.alt(name.pipe(boxed), number), 1, "1"],
  ["an optional choice is left out", then(P.alt(";", ",").pipe(C.optional())), "a", "a"],
]);

test("alternatives with the same mapBoth turn the value back once", () => {
  const backward = jest.fn(({ inner }) => inner);
  const box = C.mapBoth((inner) => ({ inner }), backward);
  const grammar = P.alt(name.pipe(box), P.quoted().pipe(box), number.pipe(box), "!");
  expect(written(grammar, { inner: 1 }, UNVERIFIED)).toBe("1");
  expect(backward).toHaveBeenCalledTimes(1);
});

const point = (forward, backward) => P.alt(number.pipe(C.mapBoth(forward, backward)), "!");
const declining = (reason) => number.pipe(C.mapBoth(same, (_, reject) => reject(reason)));

testRefusals([
  [
    "a value for an alternative that goes one way",
    P.alt(measured, P.quoted()),
    1,
    "expected a string, found 1" + passed,
  ],
  [
    "a bad part, beside such an alternative",
    P.alt(measured, P.seq(number)),
    ["a"],
    '[0]: expected a safe integer, found "a"',
  ],
  [
    "a failed check, beside such an alternative",
    P.alt(measured, number.pipe(C.must((n) => n > 0, "too small"))),
    0,
    "too small",
  ],
  ["what backward rejects", declining("not this"), 1, "not this"],
  [
    "what backward rejects with a code",
    declining({ message: "not this", code: "x" }),
    1,
    "not this",
  ],
  ["what backward throws at", number.pipe(C.mapBoth(same, throwing("broken"))), 1, "broken"],
  [
    "what forward throws at",
    point(throwing("broken"), same),
    1,
    "no alternative takes 1: broken (mapBoth's forward threw this on what backward gave)",
  ],
  ["what forward does not give back", point(same, Math.abs), -1, "-1 would be read back as 1"],
  [
    "a part that forward does not give back",
    point(
      (x) => ({ at: { x, y: 0 } }),
      ({ at }) => at.x,
    ),
    { at: { x: 1, y: 2 } },
    "an object would be read back with another at.y: 2 would be read back as 0",
  ],
]);

testMistakes([
  [
    "alternatives with one mapBoth that all go one way",
    P.alt(measured.pipe(boxed), measured.pipe(C.label("size"), boxed)),
    MAP,
  ],
  ["an alternative that goes one way, after one with no end", P.alt(endless, measured), MAP],
]);

const tagged = (type, part) => P.seqObj(["type", P.succeed(type)], ["value", part]);

testRefusals([
  [
    "a tag that no alternative has says that one was passed over",
    P.alt(tagged("number", number), tagged("name", name).pipe(C.map(same))),
    { type: "name", value: "a" },
    'type: expected "number", found "name"' + passed,
  ],
  [
    "a fault further in does not",
    P.alt(tagged("number", number), tagged("name", name).pipe(C.map(same))),
    { type: "number", value: "a" },
    'value: expected a safe integer, found "a"',
  ],
]);

testMistakes([
  [
    "offsets go one way",
    name.pipe(C.mapOffsets(same)),
    "mapOffsets cannot be written: use mapBoth(forward, backward), after mark or node",
  ],
]);
