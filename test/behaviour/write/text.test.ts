import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { writer } from "pipeparse/write";
import { mistake } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { alt, seq, seqObj, integer, string, lazy } = P;
const name = P.regexp(/[a-z]+/);
const token = C.lexeme(P.trivia({ line: "//" }));
const flag = P.variable(0);
const truth = P.keyword("true").pipe(C.to(true));

test.each([
  ["-0", integer(), -0],
  ["ff", integer({ base: 16 }), 255],
  ["1e+21", P.decimal(), 1e21],
  ["-12345678901234567890", integer({ bigint: true }), -12345678901234567890n],
  ['"a\\"\\n\\u0001\\ud800/😀"', P.quoted(), 'a"\n\x01\ud800/😀'],
  ["'\\'\\e'", P.quoted({ quote: "'", escapes: { e: "\x1b" } }), "'\x1b"],
  ["3:a😀b", P.take(integer().pipe(C.skip(":"))), "a😀b"],
  ["a1", seq(name, integer()).pipe(C.text()), "a1"],
  ["a1;", seq(name).pipe(C.append(integer(), ";")), ["a", 1, ";"]],
  ["a,b", name.pipe(C.sepBy(","), C.join("-")), "a-b"],
  ["a\\nb", alt(P.letter(), string("\\n").pipe(C.to("\n"))).pipe(C.many(), C.join()), "a\nb"],
  [
    "1+2-",
    integer({ sign: false }).pipe(C.sepBy(/[+-]/, { keepSeparators: true, trailing: true })),
    { items: [1, 2], separators: ["+", "-"] },
  ],
  [
    "a,1",
    P.anyOrder({ name, sign: string("!").pipe(C.optional()), n: integer() }, { separator: "," }),
    { n: 1, name: "a" },
  ],
  ["", integer().pipe(C.optional(5)), 5],
  ["a", name.pipe(C.node("Name")), { name: "Name", value: "a" }],
  ["a", name.pipe(C.skip(string(";").pipe(C.optional()))), "a"],
  ["a;", name.pipe(C.skip(alt(";", ","))), "a"],
  ["a\n", name.pipe(C.skip(P.endOfLine())), "a"],
  ["a b", name.pipe(C.sepBy(P.whitespace())), ["a", "b"]],
  ["1, 2", integer().pipe(C.sepBy(seq(",", P.trivia().pipe(C.writtenAs(" "))))), [1, 2]],
  ["a b(c)/ /", alt(token(name), token(/[()]/), token("/")).pipe(C.many()), [..."ab(c)//"]],
  ["< =<=", alt(token("<="), token("<"), token("=")).pipe(C.many()), ["<", "=", "<="]],
  [
    "12:abcdefghijkl",
    integer().pipe(C.store(flag), C.skip(":"), C.next(P.take(flag.get()))),
    "abcdefghijkl",
  ],
  [
    "1a",
    seq(
      integer().pipe(C.store(flag)),
      flag.get().pipe(
        C.map((n) => n > 0),
        C.dispatch({ true: name, false: "!" }),
      ),
    ),
    [1, "a"],
  ],
  ["ab", P.take(flag.get()).pipe(C.scoped(flag, () => 2)), "ab"],
  [
    "[a,b]",
    P.regexp(/[^\]]*/).pipe(C.reparse(name.pipe(C.sepBy(","))), C.between("[", "]")),
    ["a", "b"],
  ],
  ['"if"', alt(P.not("if").pipe(C.next(name)), P.quoted()), "if"],
  ["a", P.regexp(/a(?!b)/), "a"],
  ["2", alt(name.pipe(C.map((text) => text.length)), integer()), 2],
  [
    "#7",
    alt(
      name.pipe(
        C.mapBoth(
          (text) => text.length,
          () => "a",
        ),
      ),
      string("#").pipe(C.next(integer())),
    ),
    7,
  ],
])("%j is written, read back or not", (text, parser, value) => {
  expect(written(parser, value)).toBe(text);
  expect(written(parser, value, UNVERIFIED)).toBe(text);
});

test("an output that would be misread is written another way, if there is one", () => {
  expect(written(alt(truth, name, P.quoted()).pipe(C.sepBy(",")), ["a", "true", true])).toBe(
    'a,"true",true',
  );
  expect(written(seq(token(integer()).pipe(C.optional(0)), integer()), [0, 1])).toBe("0 1");
  expect(refusal(alt(truth, name).pipe(C.sepBy(",")), ["a", "true"]).message).toBe(
    '[1]: "true" would be read back as true',
  );
  expect(written(seq(token(P.decimal()), token("."), integer()), [1, ".", 5])).toBe("1 . 5");
  expect(written(alt(truth, name), "true", UNVERIFIED)).toBe("true");
});

test("positions are not compared, nor is what is made of them", () => {
  const words = token(name).pipe(C.mark(), C.many());
  expect(written(words, words.parseOrThrow("a \n  b", { source: "file" }))).toBe("a b");
  const origin = { offset: 0, line: 1, column: 1 };
  const offsets = token(name).pipe(
    C.mark(),
    C.mapBoth(
      ({ value, start }) => ({ value, at: start.offset }),
      ({ value }) => ({ value, start: origin, end: origin }),
    ),
    C.many(),
  );
  expect(written(offsets, offsets.parseOrThrow("a    b"))).toBe("a b");
});

const shape = alt(
  seqObj(["type", string("dot")], ["size", integer()]),
  seqObj(["type", string("box")], ["sides", integer().pipe(C.sepBy1(","))]),
);

test.each([
  [integer(), "1", 'expected a safe integer, found "1"'],
  [integer({ sign: false }), -1, "expected a safe integer without a sign, found -1"],
  [name, "a b", 'expected text that matches /[a-z]+/, found "a b"'],
  [P.quoted({ escapes: false }), 'a"', '"a\\"" holds "\\"", which has no escape'],
  [integer().pipe(C.must((n) => n < 9, "too large")), 9, "too large"],
  [shape, { type: "box", sides: [1, 0.5] }, "sides[1]: expected a safe integer, found 0.5"],
  [shape, { type: "box" }, "sides: this key is missing"],
  [shape, { type: "dot", size: 1, color: 2 }, "color: the grammar has no such key"],
  [shape, { type: "arc" }, 'type: expected "dot" or "box", found "arc"'],
  [shape, null, "expected an object, found null"],
  [
    P.anyChar().pipe(C.manyTill("*/")),
    [..."a*/b"],
    '[1]: expected an item that does not end the list, found "*"',
  ],
  [seq(name, P.not("0").pipe(C.next(integer()))), ["a", 0], '[1]: unexpected "0"'],
])("case %# is refused even with no reading back", (parser, value, message) => {
  expect(refusal(parser, value).message).toBe(message);
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});

test("a path leads through the value that was given, whatever backward makes of it", () => {
  const point = seq(integer(), ",", integer()).pipe(
    C.mapBoth(
      ([x, , y]) => ({ x, y }),
      ({ x, y }) => [x, ",", y],
    ),
  );
  const points = point.pipe(C.sepBy(";"));
  expect(
    refusal(points, [
      { x: 1, y: 2 },
      { x: 3, y: "4" },
    ]).path,
  ).toEqual([1, "y"]);
  expect(refusal(points, [{ y: 2 }]).path).toEqual([0, "x"]);
  expect(refusal(seq(name, P.regexp(/[a-z]+/)), ["a", "b"]).message).toMatch(
    /would not be read back/,
  );
});

test("a cycle and nesting past the limit are errors", () => {
  const list = lazy(() => alt(integer(), list.pipe(C.sepBy(","), C.between("[", "]"))));
  const cyclic = [1, [2]];
  cyclic[1].push(cyclic);
  expect(refusal(list, cyclic)).toMatchObject({
    message: "[1][1]: the value contains itself",
    path: [1, 1],
  });
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  expect(refusal(list, deep).message).toMatch(/: nested too deeply$/);
});

test("alternatives that share a deep part write it a few times, whether or not it can be written", () => {
  let calls = 0;
  const inner = lazy(() =>
    group.pipe(
      C.between("(", ")"),
      C.mapBoth(
        (value) => value,
        (value) => (calls++, value),
      ),
    ),
  );
  const group = alt(seq(inner, /!/), seq(inner, /\?/), integer());
  const nested = (inmost) => Array.from({ length: 200 }).reduce((part) => [part, "?"], inmost);
  expect(written(group, nested(1), UNVERIFIED)).toBe("(".repeat(200) + "1" + ")?".repeat(200));
  expect(refusal(group, nested(null), UNVERIFIED).path).toHaveLength(200);
  expect(calls).toBeLessThan(200 * 12);
});

test("a grammar that makes new rules for ever is written, and a callback may call its writer", () => {
  const list = () => lazy(() => list().pipe(C.many(), C.between("(", ")")));
  expect(
    written(
      list(),
      Array.from({ length: 40 }).reduce((inner) => [inner], []),
    ),
  ).toBe("(".repeat(41) + ")".repeat(41));
  const write = integer().pipe(
    C.must((n) => n === 1 || write([1]) === "1", "no"),
    C.sepBy(","),
    writer(),
  );
  expect(write([22, 33])).toBe("22,33");
});

const nesting = lazy(() => alt(name.pipe(C.map(Number)), nesting.pipe(C.between("(", ")"))));

test.each([
  [
    name.pipe(C.map(Number), C.named("Size"), C.many()),
    "in rule Size: map cannot be written: use mapBoth(forward, backward)",
  ],
  [nesting, "map cannot be written: use mapBoth(forward, backward)"],
  [
    name.pipe(C.chain(string)),
    "chain cannot be written: use dispatch, a count that is a parser, or store",
  ],
  [name.pipe(C.block()), "block cannot be written: use sepBy(newline()) for plain lines"],
  [
    P.custom(() => ({ expected: "x" })),
    "custom cannot be written: read it with a pattern or a field, and mapBoth",
  ],
  [
    integer().pipe(C.skip(name)),
    "the value of /[a-z]+/ is dropped: say what to write with writtenAs(value)",
  ],
])("case %# is a mistake in the grammar", (parser, message) => {
  expect(() => parser.pipe(writer())).toThrow(mistake(message));
});
