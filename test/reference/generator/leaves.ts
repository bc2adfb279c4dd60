// Parsers without parts. Each has `examples` of what it reads: text, bytes, or the text of tokens.
import { expr, type Expr } from "../grammar.js";
import { AWKWARD, BYTES, COMMON, NAMES, RARE, TOKENS } from "../alphabet.js";
import type { Dice } from "./dice.js";
import { randomPattern } from "./patterns.js";

export const leaf = (op: string, examples: unknown[], settings = {}): Expr =>
  expr(op, [], { ...settings, examples });

export const randomName = (dice: Dice) => dice.pick(dice.chance(12) ? AWKWARD : NAMES);
export const randomChar = (dice: Dice) => dice.pick(dice.chance(12) ? RARE : COMMON);
export const literal = (text: string) => leaf("string", [text], { text });

const BUILT_IN = {
  anyChar: ["a", "😀", "\n"],
  letter: ["a", "B", "é", "𝒜"],
  lower: ["a", "ß"],
  upper: ["A", "É"],
  digit: ["0", "1"],
  whitespace: [" ", " \n", "\u00a0 "],
  optWhitespace: ["", " ", "\t\u2028 "],
  newline: ["\n", "\r\n", "\r"],
  endOfLine: ["\n", "\r\n", ""],
};

function textLeaf(dice: Dice): Expr {
  const chars = (min: number, max: number) => dice.list(min, max, () => randomChar(dice)).join("");
  const some = (min: number, max: number) => dice.list(3, 3, () => chars(min, max));
  const text = dice.chance(3) ? dice.pick(["", ...AWKWARD]) : chars(1, dice.pick([1, 1, 2, 3]));
  const cased = [text, text.toUpperCase()];
  const flag = () => dice.maybe(40, true, false);
  const name = dice.pick(Object.keys(BUILT_IN));
  const count = dice.pick([0, 1, 2, 3, -1]);
  const texts = [text, text + chars(1, 1), chars(1, 2)];
  const keyword = { text: text || "a", ignoreCase: flag(), word: dice.maybe(30, "[ab-]") };
  const trivia = {
    line: dice.maybe(60, "#"),
    block: dice.maybe(60, ["(", ")"], ["/*", "*/"]),
    nested: flag(),
    newlines: flag(),
  };
  return dice.weighted([
    [34, () => literal(text)],
    [14, () => randomPattern(dice)],
    [6, () => leaf("builtIn", BUILT_IN[name], { name })],
    [2, () => leaf("string", cased, { text, ignoreCase: dice.pick([true, "ascii"]) })],
    [
      2,
      () =>
        leaf("identifier", ["a", "ab", "AB", "abc", "c"], {
          reserved: ["ab", "c"],
          ignoreCase: flag(),
        }),
    ],
    [2, () => leaf("stringFrom", texts, { texts })],
    [2, () => leaf("keyword", cased, keyword)],
    [2, () => leaf("oneOf", [...text, "a"], { chars: text + "a" })],
    [2, () => leaf("noneOf", some(1, 1), { chars: text })],
    [1, () => leaf("range", ["a", "b", "é"], { from: "a", to: dice.pick(["b", "😀"]) })],
    [2, () => leaf("charWhere", some(1, 1), { name: randomName(dice), every: 3 })],
    [1, () => leaf("takeWhile", some(0, 3), { every: 3 })],
    [1, () => leaf("take", count > 0 ? some(count, count) : [""], { count })],
    [1, () => leaf("rest", some(0, 3))],
    [2, () => leaf("trivia", ["", " ", "#a\n", " (a(b)) ", "/*a*/", "(a"], trivia)],
    [2, () => leaf("integer", ["0", "-1", "10", "9".repeat(17)], { sign: flag(), bigint: flag() })],
    [1, () => leaf("decimal", ["1", "-0", "1.5", ".5e1", "1e999"], { sign: flag() })],
    [1, () => leaf("quoted", ['""', '"a😀"', '"\\n\\u00e9"', '"\\u00"', '"\\a"'])],
  ]);
}

function byteLeaf(dice: Dice): Expr {
  const bytes = (min: number, max: number) => dice.list(min, max, () => dice.pick(BYTES));
  const some = (min: number, max = min) => dice.list(3, 3, () => bytes(min, max));
  const values = bytes(1, 3);
  const endian = dice.pick(["be", "le"]);
  const field = (op: string, bits: number) => leaf(op, some(bits / 8), { bits, endian });
  const count = dice.pick([0, 1, 2, 3, -1]);
  const counted = (op: string) => leaf(op, some(Math.max(count, 0)), { count });
  const varint = {
    bigint: dice.maybe(30, true),
    signed: dice.maybe(50, true),
    bits: dice.maybe(50, 3, 7, 8, 64),
  };
  const long = [...Array(8).fill(0xff), 1];
  return dice.weighted([
    [10, () => leaf("byte", [[values[0]]], { value: values[0] })],
    [4, () => leaf("bytes", [values], { values })],
    [1, () => leaf("bytes", [[0x61, 0x62]], { values: "ab" })],
    [2, () => leaf("anyByte", some(1))],
    [8, () => field(dice.pick(["uint", "int"]), dice.pick([8, 8, 16, 24, 32, 40, 48, 64]))],
    [2, () => field("float", dice.pick([32, 64]))],
    [2, () => counted("takeBytes")],
    [1, () => counted("encoded")],
    [1, () => leaf("restBytes", some(0, 3))],
    [1, () => leaf("cstring", [[0], [0x61, 0], [0xc3, 0xa9, 0], [0xff, 0]])],
    [1, () => leaf("varint", [[1], [0x7f], [0x80, 1], [0xff, 0x7e], long], varint)],
    [
      1,
      () =>
        leaf("bitSeq", some(2), {
          widths: dice.pick([[16], [3, 9, 4], [1, 0, 15]]),
          endian,
          lowFirst: dice.maybe(50, true),
        }),
    ],
  ]);
}

function tokenLeaf(dice: Dice): Expr {
  const textsOf = (kind: string) => TOKENS[kind].examples.map((text) => [text]);
  const all = Object.keys(TOKENS).flatMap(textsOf);
  const kind = dice.pick(Object.keys(TOKENS));
  return dice.weighted([
    [10, () => leaf("token", textsOf(kind), { kind })],
    [2, () => leaf("item", all, { name: randomName(dice), every: 3 })],
    [1, () => leaf("anyItem", all)],
  ]);
}

export const LEAVES = { text: textLeaf, bytes: byteLeaf, tokens: tokenLeaf };

/** What ends a statement, in each kind of input. */
export const TERMINATORS = {
  text: () => literal(";"),
  bytes: () => leaf("byte", [[0]], { value: 0 }),
  tokens: () => leaf("token", [[";"]], { kind: "end" }),
};
