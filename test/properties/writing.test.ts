import fc from "fast-check";
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { sample } from "pipeparse/inspect";
import { writer, WriteError } from "pipeparse/write";
import { Dice } from "../reference/generator/dice.js";
import { build, cases } from "../reference/index.js";
import { check } from "./settings.js";

const boxed = C.mapBoth(
  (value) => ({ boxed: value }),
  (box) => box.boxed,
);

/** What text and bytes share. Each part shows where it ends, so every value has an output. */
function shapes(dice: Dice, part, mark, count) {
  const size = P.variable(0);
  return [
    () => P.seq(part(), P.ignore(mark(0)), part()),
    () => P.seqObj(["a", part()], mark(1), ["b", part()]),
    () => P.alt(...[0, 1, 2].map((index) => mark(index).pipe(C.next(part())))),
    () =>
      part().pipe(
        C.between(mark(0), mark(1)),
        C.optional(dice.pick([undefined, null, 0])),
        C.skip(mark(2)),
      ),
    () => mark(0).pipe(C.next(part()), C.many({ max: 4 }), C.skip(mark(1))),
    () => mark(0).pipe(C.next(part()), C.manyTill(mark(1))),
    () => part().pipe(C.sepBy1(mark(0), { keepSeparators: dice.chance(30) }), C.skip(mark(1))),
    () => part().pipe(C.times(count())),
    () => P.seq(P.ignore(count().pipe(C.store(size))), part(), part().pipe(C.times(size.get()))),
    () => count().pipe(C.dispatch([part(), part(), P.succeed("none")])),
    () =>
      P.anyOrder({
        a: mark(0).pipe(C.next(part())),
        b: mark(1).pipe(C.next(part()), C.optional()),
      }).pipe(C.skip(mark(2))),
    () => part().pipe(boxed),
    () => {
      const leaf = part();
      const tree = P.lazy(() =>
        P.alt(
          mark(0).pipe(C.next(leaf)),
          tree.pipe(C.many({ max: 2 }), C.between(mark(1), mark(2))),
        ),
      );
      return tree;
    },
  ];
}

function textGrammar(dice: Dice, depth: number) {
  const token = C.lexeme(P.regexp(/ */));
  const part = () => textGrammar(dice, depth - 1);
  const leaves = [
    P.integer(),
    P.decimal(),
    P.quoted(),
    P.regexp(/[a-z]+/),
    P.keyword("NO").pipe(C.to(false)),
    P.integer({ bigint: true }),
  ];
  if (!depth || dice.chance(15)) return token(dice.pick(leaves));
  const count = () => token(P.regexp(/[0-3]/).pipe(C.mapBoth(Number, String)));
  return dice.pick(shapes(dice, part, (index) => token("<>;"[index]), count))();
}

function byteGrammar(dice: Dice, depth: number) {
  const part = () => byteGrammar(dice, depth - 1);
  const count = () =>
    dice.pick([B.uint(8), B.uint(16, "le"), B.varint()]).pipe(C.must((n) => n < 4, "too many"));
  const leaves = [
    B.uint(8),
    B.int(24, "le"),
    B.int(64),
    B.float(32),
    B.varint({ signed: true }),
    B.cstring(),
    B.takeBytes(count()),
    B.bitSeqObj([["x", 3], 2, ["y", 11]]),
    B.ascii(P.integer().pipe(C.skip(";"))),
    P.seq(B.bits(B.bits(3), { signed: true }), B.bits(5)).pipe(
      B.bitwise({ lowFirst: dice.chance(50) }),
    ),
  ];
  if (!depth || dice.chance(15)) return dice.pick(leaves);
  return dice.pick([
    ...shapes(dice, part, (index) => B.byte(0xf0 + index), count),
    () => part().pipe(B.lengthPrefixed(dice.pick([B.uint(16), B.varint()]))),
    () =>
      part().pipe(B.withChecksum(B.uint(8), (bytes) => bytes.reduce((sum, byte) => sum ^ byte, 0))),
  ])();
}

const JUNK = [
  undefined,
  null,
  true,
  -1,
  0,
  256,
  0.5,
  NaN,
  2n ** 70n,
  "",
  "a b",
  '"',
  "\ud800",
  [],
  [[]],
  {},
  new Date(0),
  Uint8Array.of(0),
  Symbol("junk"),
  () => 1,
];

/** A copy of a value with one part replaced, left out or added, or with a cycle. */
function damaged(dice: Dice, value) {
  const isHolder = Array.isArray(value) || value?.constructor === Object;
  if (!isHolder || dice.chance(15)) return dice.pick(JUNK);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const keys = Object.keys(copy);
  const key = keys.length && dice.chance(90) ? dice.pick(keys) : keys.length;
  if (dice.chance(10)) delete copy[key];
  else copy[key] = dice.chance(5) ? copy : damaged(dice, copy[key]);
  return copy;
}

/** Whether a value was written. If it was, it must be read back. */
function isWritten(
  parser,
  write,
  value,
  expectSame = (read) => expect(read).toEqual(value),
): boolean {
  let output;
  try {
    output = write(value);
  } catch (error) {
    if (error instanceof WriteError) return false;
    throw error;
  }
  expectSame(parser.parseOrThrow(output));
  return true;
}

const dice = new (class extends fc.Arbitrary<Dice> {
  generate = (source: fc.Random) => new fc.Value(new Dice(source), undefined);
  canShrinkWithoutContext = (_: unknown): _ is Dice => false;
  shrink = () => fc.Stream.nil();
})();

test.each([
  ["text", textGrammar],
  ["bytes", byteGrammar],
])(
  "random grammars of %s write each sampled value, and refuse or keep each damaged one",
  (_, grammarOf) => {
    const outcomes = [];
    check(dice, 150, (dice) => {
      const parser = grammarOf(dice, 3);
      const write = parser.pipe(writer());
      const unverified = parser.pipe(writer({ verify: false }));
      for (const input of sample(parser, { seed: dice.int(0, 999), count: 4 })) {
        const value = parser.parseOrThrow(input);
        expect(parser.parseOrThrow(write(value))).toEqual(value);
        expect(parser.parseOrThrow(unverified(value))).toEqual(value);
        for (let i = 0; i < 5; i++) outcomes.push(isWritten(parser, write, damaged(dice, value)));
      }
    });
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
  },
);

// These may be ambiguous, or go one way in parts, so a value that was read need not have an output.
test.each(["text", "bytes"])(
  "any grammar of %s is refused, or writes only what it reads back",
  (reads) => {
    const outcomes = [];
    check(
      cases(reads, { omit: ["mark", "node", "position", "debug"] }),
      400,
      ({ grammar, runs }) => {
        const { parser } = build(grammar);
        let write;
        try {
          write = parser.pipe(writer());
        } catch (error) {
          return expect(error.name).toBe("GrammarError");
        }
        for (const { input } of runs) {
          let result;
          try {
            result = parser.parse(input);
          } catch {
            continue;
          }
          if (result.ok) outcomes.push(isWritten(parser, write, result.value));
        }
      },
    );
    expect(outcomes.filter(Boolean).length).toBeGreaterThan(0.8 * outcomes.length);
  },
);
