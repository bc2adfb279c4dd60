// Once an alternative has written a deep part in vain, choices remember how they fared with each object.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { writer } from "pipeparse/write";
import { hex } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { alt, ignore, integer, lazy, regexp, seq } = P;
const level = P.variable(0);
const DEPTH = 12;
const nested = (inmost, depth = DEPTH, mark = "?") =>
  Array.from({ length: depth }).reduce((part) => [part, mark], inmost);
const around = (text, depth = DEPTH) => "(".repeat(depth) + text + ")?".repeat(depth);

/** The first alternative writes all of the inner part before it finds the wrong mark. */
function groupOf(leaf) {
  const inner = lazy(() => group.pipe(C.between("(", ")")));
  const group = alt(seq(inner, /!/), seq(inner, /\?/), leaf);
  return group;
}

const boxed = (part) => P.seqObj(["n", part]);
/** Makes the choices after it remember. */
const waste = groupOf(integer());
const afterWaste = (parser, value, options = UNVERIFIED) =>
  written(seq(waste, parser), [nested(1), value], options).slice(around("1").length);

test("little work in vain takes no second pass", () => {
  const seen = jest.fn(() => true);
  const parser = seq(waste, alt(seq(integer()), "-").pipe(C.must(seen, "seen")));
  const many = parser.pipe(C.sepBy(";"));
  const shared = [2];
  const items = Array.from({ length: 20 }, () => [nested(1, 1), shared]);
  expect(written(many, items, UNVERIFIED)).toBe(Array(20).fill("(1)?2").join(";"));
  expect(seen).toHaveBeenCalledTimes(20);
});

test.each([
  [8, 2],
  [9, 1],
])(
  "after %i rules in vain, an object that two alternatives refuse is checked %i times",
  (rules, times) => {
    const seen = jest.fn(() => false);
    const vain = lazy(() => integer()).pipe(
      C.sepBy(","),
      C.must(() => false, "never"),
    );
    const item = alt(boxed(integer().pipe(C.must(seen, "refused"))), "-");
    const parser = seq(
      lazy(() => integer()).pipe(C.skip(";")),
      alt(vain, integer().pipe(C.sepBy(","), C.skip(";"))),
      alt(item.pipe(C.skip("!")), item.pipe(C.skip("?")), boxed(integer())),
    );
    const ones = Array(rules).fill(1);
    expect(written(parser, [0, ones, { n: 2 }], UNVERIFIED)).toBe(`0;${ones.join()};2`);
    expect(seen).toHaveBeenCalledTimes(times);
  },
);

test("a length counts an object that is remembered, with no pass more", () => {
  const seen = jest.fn(() => true);
  const shared = { n: 1234 };
  const items = alt(boxed(integer()), "-").pipe(C.sepBy(","));
  const field = B.ascii(seq(waste, items)).pipe(B.lengthPrefixed(B.uint(8)), C.must(seen, "seen"));
  // The field is as long as its count allows.
  const text = around("1") + Array(43).fill(1234).join() + ",123";
  const output = written(field, [nested(1), [...Array(43).fill(shared), { n: 123 }]], UNVERIFIED);
  expect(output).toBe("ff" + Buffer.from(text).toString("hex"));
  expect(seen).toHaveBeenCalledTimes(2);
});

test("each choice has its own memory of an object", () => {
  const shared = { n: 10 };
  const parser = seq(alt(boxed(integer()), "-"), alt(boxed(/x/), boxed(integer({ base: 16 }))));
  expect(afterWaste(parser, [shared, shared])).toBe("10a");
  const picky = seq(alt(alt(boxed(/x/), "-").pipe(C.between("<", ">")), boxed(integer())), parser);
  expect(afterWaste(picky, [shared, [shared, shared]])).toBe("1010a");
});

test("an object is written anew where the variables differ", () => {
  const shared = { n: 10 };
  const when = (wanted, part) =>
    level.get().pipe(
      C.must((own) => own === wanted, "another level"),
      C.next(boxed(part)),
    );
  const item = alt(when(1, integer({ base: 16 })), when(0, integer()));
  const parser = seq(item, ignore(level.set(1)), item, ignore(level.set(0)), item);
  expect(afterWaste(parser, [shared, shared, shared])).toBe("10a10");
});

test("an object that is remembered sets its variables again", () => {
  const shared = { n: 2 };
  const item = alt(boxed(integer().pipe(C.store(level))), "-");
  const round = seq(ignore(level.set(0)), item, P.take(level.get()));
  expect(
    afterWaste(round.pipe(C.many()), [
      [shared, "ab"],
      [shared, "cd"],
    ]),
  ).toBe("2ab2cd");
});

test("a part that uses no variable is remembered whatever they are", () => {
  const seen = jest.fn(() => false);
  const item = alt(boxed(integer().pipe(C.must(seen, "refused"))), "-");
  const atLevels = [1, 2, 3].map((n) => level.set(n).pipe(C.next(item)));
  expect(afterWaste(alt(...atLevels, boxed(integer())), { n: 2 })).toBe("2");
  expect(seen).toHaveBeenCalledTimes(1);
});

test("a length counts what is remembered at its true size", () => {
  const seen = jest.fn(() => true);
  const inner = lazy(() => group.pipe(B.lengthPrefixed(B.varint())));
  const ending = (code) => B.uint(8).pipe(C.must((own) => own === code, "another ending"));
  const group = alt(seq(inner, ending(0)), seq(inner, ending(1)), B.takeBytes(B.uint(8)));
  const value = nested(new Uint8Array(120), DEPTH, 1);
  const parser = seq(B.takeBytes(3), group).pipe(C.must(seen, "seen"));
  const output = written(parser, [hex("010203"), value], UNVERIFIED);
  expect(seen.mock.calls.length).toBeLessThanOrEqual(3);
  expect(parser.parseOrThrow(hex(output))).toEqual([hex("010203"), value]);
});

test("an object that stands in many places is written in each", () => {
  const shared = nested(1);
  const write = waste.pipe(C.sepBy(";"), writer());
  expect(write([shared, shared, shared])).toBe(Array(3).fill(around("1")).join(";"));
});

test("a part that is misread is found among those that are remembered", () => {
  const parser = groupOf(
    seq(regexp(/[a-z]+/), P.not("0").pipe(C.next(integer()))).pipe(C.skip(";")),
  );
  expect(refusal(parser, nested(["a", 0]), UNVERIFIED)).toMatchObject({
    path: [...Array(DEPTH).fill(0), 1],
    message: expect.stringMatching(/: unexpected "0"$/),
  });
});

test("a lookahead that fails in the last alternative blames the part that it ran into", () => {
  const leaf = alt(P.not("0").pipe(C.next(P.seqObj(["a", boxed(integer())]))), "-");
  expect(refusal(groupOf(leaf), nested({ a: { n: 0 } }), UNVERIFIED).path).toEqual([
    ...Array(DEPTH).fill(0),
    "a",
    "n",
  ]);
});
