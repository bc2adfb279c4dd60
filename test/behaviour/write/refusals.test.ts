import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { writer } from "pipeparse/write";
import { mistake } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { alt, ignore, integer, lazy, seq, seqObj } = P;
const name = P.regexp(/[a-z]+/);
const size = P.variable(0);
const itself = (value) => value;
const throwing = (thrown) => () => {
  throw thrown;
};
const back = (backward) => integer().pipe(C.mapBoth(itself, backward));
const endless = (value) => endless(value) + 1;
const group = lazy(() => alt(group.pipe(C.between("(", ")")), name.pipe(C.map(Number)), "x"));

test.each([
  [alt(), 1, "the grammar allows nothing here"],
  [
    alt(integer(), name, "-", P.string("+").pipe(C.to(null))),
    [],
    "expected an integer, a string or null, found an array of 0 items",
  ],
  [alt("a", "b", "c"), "d", 'expected "a", "b" or "c", found "d"'],
  [back(throwing(new Error("odd"))), 1, "odd"],
  [back(throwing("odd")), 1, "odd"],
  [back(throwing(undefined)), 1, "undefined"],
  [alt(back(endless), integer()), 1, "nested too deeply"],
  [
    alt(
      back((_, reject) => reject("odd")),
      back(throwing(new Error("small"))),
    ),
    1,
    "no alternative takes 1: odd; small",
  ],
  [
    seqObj(["a", integer()]),
    Object.defineProperty({}, "a", { get: throwing(new Error("locked")) }),
    "locked",
  ],
  [
    alt(seqObj(["a", integer()], ["b", integer()]), seqObj(["a", name], ["b", name])),
    { a: "x", b: 1 },
    "b: expected a string, found 1",
  ],
  [
    alt(
      integer().pipe(C.must(() => false, "whole")),
      back((_, reject) => reject("declined")),
    ),
    1,
    "whole",
  ],
  [
    alt(
      seq(integer()),
      back((_, reject) => reject("declined")),
    ),
    ["a"],
    '[0]: expected a safe integer, found "a"',
  ],
  [
    alt(
      seq(integer()).pipe(C.mapBoth(itself, (_, reject) => reject("declined"))),
      seq(back((_, reject) => reject("in a part"))),
    ),
    [1],
    "[0]: in a part",
  ],
  [
    alt(P.rest().pipe(C.mapBoth(itself, () => 0)), seq(back((_, reject) => reject("in a part")))),
    [1],
    "[0]: in a part",
  ],
  [
    group,
    "y",
    'expected "x", found "y" (an alternative was passed over: map cannot be written: use mapBoth(forward, backward))',
  ],
  [
    seq(ignore(name.pipe(C.store(size))), integer()),
    [1],
    "the value of /[a-z]+/ is stored but never used: say what to write with writtenAs(value)",
  ],
])("case %# is refused, and says why", (parser, value, message) => {
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});

test("a rule that only comes back to itself with a value cannot write it", () => {
  const list = lazy(() => alt(list.pipe(C.between("(", ")")), integer()));
  expect(refusal(list, "a").message).toBe("no alternative can write this value");
});

test("a value that a part refuses is not tried again", () => {
  const backward = jest.fn(itself);
  expect(refusal(back(backward), "a").message).toBe('expected a safe integer, found "a"');
  expect(backward).toHaveBeenCalledTimes(1);
});

test("in a grammar that makes new rules for ever, a one-way part stops only a value that reaches it", () => {
  const level = (depth) =>
    lazy(() =>
      depth === 150
        ? seq(level(depth + 1)).pipe(C.map(itself))
        : level(depth + 1).pipe(C.many(), C.between("(", ")")),
    );
  const nested = (length) => Array.from({ length }).reduce((inner) => [inner], []);
  expect(written(level(0), nested(1))).toBe("(())");
  expect(refusal(level(0), nested(150)).message).toMatch(/: map cannot be written: use mapBoth/);
});

const loop = lazy(() => loop.pipe(C.between("(", ")")));

test.each([
  [loop, "every way to write it leads back to it"],
  [
    lexer({ name: /[a-z]+/ }).tokenize,
    "a lexer cannot be written: read the text itself, with lexeme(space)",
  ],
  [name.pipe(C.aligned()), "aligned cannot be written: use sepBy(newline()) for plain lines"],
  [B.bits(3), "writer needs a parser of text or of bytes: put bits inside bitwise()"],
  [
    B.uint(8).pipe(B.atOffset(0)),
    "atOffset cannot be written: add an alternative that reads the data in place",
  ],
])("case %# is a mistake in the grammar", (parser, message) => {
  expect(() => parser.pipe(writer())).toThrow(mistake(message));
});

test("the options must be an object", () => {
  expect(() => writer(false)).toThrow(/^writer needs an object as its options/);
});

test("what a rule throws while it is built is passed on", () => {
  expect(() => lazy(throwing(new Error("unbuilt"))).pipe(writer())).toThrow("unbuilt");
});
