import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexiconOf } from "../../../src/editor/repair/lexicon.js";
import { distance, splitter } from "../../../src/editor/repair/words.js";

const token = C.lexeme(P.trivia({ line: "//", block: ["/*", "*/"] }));
const lets = P.seq(token(P.keyword("let")), token(":="), token(P.quoted()));

const tokensOf = (split, text, count = 99, from = 0) =>
  split(text, from, count).map(({ from, to }) => text.slice(from, to));

test.each([
  ["é_1", "-1.5e+3", "2", ".", "x", "+", "-"],
  ['"a \\" b"', "'c d'", "`e f`", '"""g\n"h"""'],
  ["<=>", "<=", "<", "😀", "("],
])("text is split by its look: %#", (...tokens) => {
  expect(tokensOf(splitter(["<=", "<=>"]), tokens.join(" "))).toEqual(tokens);
});

test("a token is whole, however long it is or however far on", () => {
  const split = splitter([]);
  const [word, string] = ["w".repeat(300), `"${"s ".repeat(150)}"`];
  expect(tokensOf(split, `skip ${word} b`, 1, 5)).toEqual([word]);
  expect(tokensOf(split, `${string} b c`, 2)).toEqual([string, "b"]);
  expect(tokensOf(split, " ".repeat(20_000) + "a", 1)).toEqual(["a"]);
  expect(tokensOf(split, '"a\nb"')).toEqual(['"', "a", "b", '"']);
  expect(tokensOf(split, "w".repeat(50_000), 1)[0].length).toBeLessThan(10_000);
});

test.each([
  ["input", "input", 0],
  ["INPUT", "input", 0],
  ["inptu", "input", 1],
  ["niput", "input", 1],
  ["nput", "input", 1],
  ["inpuut", "input", 1],
  ["imput", "input", 1],
  ["xxinput", "input", 2],
  ["put", "input", 2],
  ["abc", "bca", 2],
  ["ab", "bc", 2],
  ["ab", "ca", 2],
  ["a", "xyz", 3],
  ["==", "=", 2],
  ["a", "=a", 2],
  ["a".repeat(40), "a", 39],
  ["a".repeat(41), "a", 41],
])("from %s to %s is %d", (first, second, expected) => {
  expect(distance(first, second)).toBe(expected);
});

test("a grammar's strings, comments and symbols are read from it", () => {
  const { delimiters, split } = lexiconOf(lets);
  expect(delimiters).toEqual([
    ["/*", "*/"],
    ['"', '"'],
  ]);
  expect(tokensOf(split, "a:=:b")).toEqual(["a", ":=", ":", "b"]);
  const spelt = lexiconOf(P.alt("`", /'''/, "a-", "-a", "- -"));
  expect(spelt.delimiters.map(([open]) => open)).toEqual(["'''", "'", "`"]);
  expect(tokensOf(spelt.split, "-a - -")).toEqual(["-", "a", "-", "-"]);
});
