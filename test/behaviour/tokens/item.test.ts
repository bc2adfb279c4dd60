import { alt, seq } from "pipeparse";
import { many, mark, sepBy, text } from "pipeparse/combinators";
import { anyItem, item } from "pipeparse/tokens";
import { errorOf, mistake } from "../../support/inputs.js";

const number = item((value) => typeof value === "number", "number");
const word = item((value) => typeof value === "string", "word");

test("items of any type are read as they are", () => {
  const input = [0, "", null, undefined, false, NaN, [1], { a: 1 }];
  expect(anyItem().pipe(many()).parseOrThrow(input)).toEqual(input);
  expect(
    alt(number, word)
      .pipe(many(), text())
      .parseOrThrow(Object.freeze([1, "a"])),
  ).toEqual([1, "a"]);
  expect(number.pipe(sepBy(word)).parseOrThrow([1, "and", 2])).toEqual([1, 2]);
});

test("the test never sees what is past the end", () => {
  const missing = item((value) => value === undefined, "hole");
  expect(errorOf(seq(missing, missing), [undefined])).toBe("1-1 expected hole, found end of input");
  expect(errorOf(anyItem(), [])).toBe("0-0 expected any item, found end of input");
});

test.each([
  [null, "null"],
  [true, "true"],
  [Symbol("s"), "Symbol(s)"],
  [Object.create(null), "object"],
  [{ text: "+" }, '"+"'],
])("an error shows item %#", (value, found) => {
  expect(errorOf(seq(word, alt(number, word)), ["a", value])).toBe(
    `1-2 expected number or word, found ${found}`,
  );
});

test("an array is one line", () => {
  expect(word.pipe(mark()).parseOrThrow(["\n"]).end).toEqual({ offset: 1, line: 1, column: 2 });
});

test("bad arguments and other kinds of input are refused", () => {
  expect(() => item("a", "a")).toThrow(mistake("item needs a function"));
  expect(() => item(Boolean)).toThrow(mistake("item needs a name for its errors"));
  expect(() => anyItem().parse("a")).toThrow("must be an array");
  expect(() => number.parse(Uint8Array.of(1))).toThrow("must be an array");
});
