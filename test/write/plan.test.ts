import { admits, constantPart } from "../../src/write/part.js";
import { expectedBy, pick, planFor } from "../../src/write/plan.js";
import { INTEGER, STRING } from "../../src/write/values.js";

const length = (text) => text.length;
const constant = (value) => constantPart(value, () => true);
const any = (sorts) => ({ write: () => true, sorts });
const sized = (size, measure = length) => ({ ...any(STRING), sized: { measure, size } });

/** The indexes of the options that are tried on a string. */
function tried(options, text) {
  const writes = planFor(options, STRING).flatMap((stage) => pick(stage, text) ?? []);
  return writes.map((own) => options.findIndex(({ write }) => write === own));
}

test.each([
  ["only options of its sort", [any(INTEGER), any(STRING)], [1]],
  ["each of two constants", ["a", "bb"].map(constant), [0, 1]],
  ["one of three constants", ["a", "bb", "c"].map(constant), [1]],
  ["none of three other constants", ["a", "b", "c"].map(constant), []],
  ["a repeated constant in its turn", ["a", "bb", "c", "bb"].map(constant), [1, 3]],
  ["what follows the constants", [...["a", "b", "c"].map(constant), any(STRING)], [3]],
  ["one of three sizes", [sized(1), sized(2), sized(3)], [1]],
  ["each size, by several measures", [sized(1), sized(2), sized(3, () => 3)], [0, 1, 2]],
  ["an option of any size, and then one size", [any(STRING), sized(1), sized(2), sized(3)], [0, 2]],
])("a string is tried on %s", (_, options, indexes) => {
  expect(tried(options, "bb")).toEqual(indexes);
});

test("a choice expects its sorts, and the constants that are of none of them", () => {
  const options = [constant("a"), any(STRING), constant(null), constant(1)];
  expect(expectedBy(options)).toEqual(["a string", "null", "1"]);
});

test("a part admits the values of its sorts, and a constant only its own", () => {
  expect(["a", 1].map((value) => admits(any(STRING), value))).toEqual([true, false]);
  expect(["a", "b"].map((value) => admits(constant("a"), value))).toEqual([true, false]);
});
