import { expect, test } from "@jest/globals";
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import * as V from "pipeparse/values";
import { error, refuses, value } from "../../support/verdict.js";

test.each(
  Object.entries({
    sepBy: () => C.sepBy(",", 2),
    sepBy1: () => C.sepBy1(",", true),
    bitSeq: () => B.bitSeq([8], "le"),
    bitSeqObj: () => B.bitSeqObj([["a", 8]], "le"),
    varint: () => B.varint(true),
    integer: () => P.integer(16),
    decimal: () => P.decimal(false),
    quoted: () => P.quoted("'"),
    trivia: () => P.trivia("#"),
    keyword: () => P.keyword("if", true),
    string: () => P.string("if", "i"),
    regexp: () => P.regexp(/a/, true),
    skipPast: () => P.skipPast(";", "}"),
    block: () => C.block("#"),
    lexer: () => lexer({ a: "a" }, " "),
    fromChoices: () => V.fromChoices(["a"], true),
    decode: () => P.decode(Uint8Array.of(), "latin1"),
    parse: () => P.digit().parse("1", "file.txt"),
  }),
)("%s refuses options that are no object", (name, action) => {
  refuses(action, name + " needs an object as its options, but got ");
});

test("an unknown option has no effect", () => {
  for (const options of [{ until: true }, { fold: {} }, { reads: 2 }, { kind: "choice" }])
    expect(value(P.digit().pipe(C.sepBy(",", options)), "1,2")).toEqual(["1", "2"]);
});

test("the index that map passes is no option", () => {
  for (const make of [P.keyword, P.string])
    expect(value(P.alt(...["a", "b"].map(make)), "b")).toBe("b");
  const parser = P.integer();
  expect(["1", "2"].map(parser.parseOrThrow, parser)).toEqual([1, 2]);
});

test.each([
  ["maxDepth", NaN],
  ["maxDepth", -1],
  ["maxErrors", NaN],
  ["start", NaN],
  ["start", 2],
])("parse refuses a %s of %d", (name, given) => {
  expect(() => P.digit().parse("1", { [name]: given })).toThrow(
    new RegExp(`^parse needs .* as ${name}, but got ${given}$`),
  );
});

test("bad bounds name their operator and themselves", () => {
  refuses(() => C.many({ min: 3, max: 1 }), /^many needs .* but got min 3 and max 1$/);
  refuses(() => C.sepBy(",", { max: NaN }), /^sepBy needs .* max NaN$/);
  refuses(() => C.sepBy1(",", { max: 0 }), /^sepBy1 needs .* min 1 and max 0$/);
});

test("a step that is no operator is named", () => {
  refuses(() => P.digit().pipe(P.letter()), /step 1 of pipe .* a parser: write pipe\(next/);
  refuses(() => P.digit().pipe(C.many(), undefined), /step 2 of pipe .* undefined/);
  refuses(() => P.digit().pipe(P.pipe(C.many(), "a")), /step 2 of pipe .* "a"/);
});

test("a grammar that mixes text and bytes says so", () => {
  const mixed = [P.seq(B.uint(8), "x"), P.lazy(() => P.seq(B.uint(8), "x"))];
  for (const parser of mixed)
    for (const input of ["1x", Uint8Array.of(1)])
      expect(() => parser.parse(input)).toThrow(/^the grammar mixes/);
  expect(() =>
    P.seq(
      B.uint(8),
      P.lazy(() => "x"),
    ).parse(Uint8Array.of(1)),
  ).toThrow(/grammar mixes/);
});

test("bytes that match part of the way are all shown", () => {
  const signature = B.bytes("PK");
  const input = Buffer.from("PX!");
  expect(error(signature, input)).toBe('0-2 expected "PK", found 0x50 0x58');
  expect(error(signature.pipe(C.label("a ZIP file")), input)).toBe(
    "0-2 expected a ZIP file, found 0x50 0x58",
  );
  expect(error(P.alt(B.bytes("GIF"), signature, B.byte(0)), input)).toBe(
    '0-2 expected "GIF", "PK" or 0x00, found 0x50 0x58',
  );
  expect(error(signature, Buffer.from("P"))).toBe('0-1 expected "PK", found only 1 byte');
});
