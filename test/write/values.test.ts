import { ANY, namesOf, NUMBER, show, sortOf } from "../../src/write/values.js";

class Point {
  x = 1;
}

test.each([
  [undefined, "undefined", "undefined"],
  [null, "null", "null"],
  [false, "a boolean", "false"],
  [0, "an integer", "0"],
  [-0, "an integer", "-0"],
  [1.5, "a number", "1.5"],
  [NaN, "a number", "NaN"],
  [7n, "a bigint", "7n"],
  ["a\n", "a string", '"a\\n"'],
  ["a".repeat(40), "a string", `"${"a".repeat(40)}"`],
  ["a".repeat(41), "a string", `"${"a".repeat(40)}…"`],
  [Uint8Array.of(1), "a Uint8Array", "1 byte"],
  [Buffer.of(1, 2), "a Uint8Array", "2 bytes"],
  [[], "an array", "an array of 0 items"],
  [[1], "an array", "an array of 1 item"],
  [{}, "an object", "an object"],
  [Object.create(null), "an object", "an object"],
  [{ [Symbol.toStringTag]: "Tagged" }, "an object", "an object"],
  [new Point(), "an object", "an object"],
  [new Date(0), "an object", "an instance of Date"],
  [Int8Array.of(1), "an object", "an instance of Int8Array"],
  [() => 1, "an object", "a function"],
  [Symbol("s"), "an object", "Symbol(s)"],
])("value %# has its sort, and its form in a message", (value, sort, shown) => {
  expect(namesOf(sortOf(value))).toEqual([sort]);
  expect(show(value)).toBe(shown);
});

test("integers are not named beside numbers", () => {
  expect(namesOf(NUMBER)).toEqual(["a number"]);
  expect(namesOf(ANY).join(", ")).toBe(
    "undefined, null, a boolean, a number, a bigint, a string, a Uint8Array, an array, an object",
  );
});
