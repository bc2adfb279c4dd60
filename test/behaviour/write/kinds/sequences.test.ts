import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { UNVERIFIED, written } from "../../../support/writing.js";
import { testRefusals, testWrites } from "./tables.js";

const name = P.regexp(/[a-z]+/);
const number = P.integer();
const size = P.variable(0);
const never = P.fail("nothing");
const maybe = number.pipe(C.optional());
const entry = P.seqObj(["key", name], "=", ["value", number]);
const unordered = (separator) => P.anyOrder({ name, number }, { separator });
const comment = P.balanced("(*", "*)");
const named = name.pipe(C.node("Name"));

testWrites([
  [
    "such a key of the value's own",
    P.seqObj(["constructor", P.string("f").pipe(C.to(Date))]),
    { constructor: Date },
    "f",
  ],
  ["keys in another order", entry, { value: 1, key: "a" }, "a=1"],
  ["balanced is its two ends", name.pipe(C.skip(comment)), "a", "a(**)"],
  ["balanced as a value", P.seq(name, comment), ["a", undefined], "a(**)"],
  ["anyOrder with no separator", P.anyOrder({ name, number }), { number: 1, name: "a" }, "a1"],
  [
    "a dropped anyOrder",
    number.pipe(C.skip(P.anyOrder({ a: "a", b: "b" }, { separator: "," }))),
    1,
    "1a,b",
  ],
  [
    "anyOrder within a sequence",
    P.seq(unordered(","), ";"),
    [{ name: "a", number: 1 }, ";"],
    "a,1;",
  ],
  [
    "a part of anyOrder that writes nothing keeps what it stores",
    P.seq(P.anyOrder({ size: P.succeed(2).pipe(C.store(size)) }), P.take(size.get())),
    [{ size: 2 }, "ab"],
    "ab",
  ],
]);

test("a key may come from a getter of the value's class", () => {
  class Entry {
    key = "a";
    get value() {
      return 1;
    }
  }
  expect(written(entry, new Entry(), UNVERIFIED)).toBe("a=1");
});

test("a constant rules an alternative out before any of it is written", () => {
  const backward = jest.fn((value) => value);
  const size = number.pipe(C.mapBoth((value) => value, backward));
  const sized = (unit) => P.seqObj(["size", size], ["unit", P.string(unit)]);
  expect(written(P.alt(sized("px"), sized("em")), { size: 1, unit: "em" }, UNVERIFIED)).toBe("1em");
  expect(backward).toHaveBeenCalledTimes(1);
});

testRefusals([
  ["null as an object", entry, null, "expected an object, found null"],
  [
    "null as an object with a constant",
    P.seqObj(["sign", P.string("+")]),
    null,
    "expected an object, found null",
  ],
  ["another constant", P.seq(number, "+"), [1, "-"], '[1]: expected "+", found "-"'],
  [
    "a tuple that is too long",
    P.seq(name, number),
    ["a", 1, 2],
    "expected an array of 2 items, found an array of 3 items",
  ],
  ["text as a tuple", P.seq(name, name), "ab", 'expected an array of 2 items, found "ab"'],
  [
    "a dropped member that fails",
    P.seqObj(["key", name], never),
    { key: "a" },
    "the grammar allows nothing here",
  ],
  ["a value for balanced", comment, 1, "expected undefined, found 1"],
  [
    "a key that anyOrder lacks",
    unordered(","),
    { name: "a", number: 1, more: 2 },
    "more: the grammar has no such key",
  ],
  [
    "a bad part of anyOrder",
    unordered(","),
    { name: "a", number: "1" },
    'number: expected a safe integer, found "1"',
  ],
  ["a missing part of anyOrder", unordered(","), { name: "a" }, "number: this key is missing"],
  [
    "a separator of anyOrder that fails",
    unordered(never),
    { name: "a", number: 1 },
    "the grammar allows nothing here",
  ],
  [
    "a part of a dropped anyOrder that fails",
    number.pipe(C.skip(P.anyOrder({ never }))),
    1,
    "the grammar allows nothing here",
  ],
  [
    "text as an appended tuple",
    P.seq(name).pipe(C.append(number)),
    "a1",
    'expected an array, found "a1"',
  ],
  ["text as a node", named, "a", 'expected an object, found "a"'],
  [
    "a node of another name",
    named,
    { name: "Word", value: "a" },
    'name: expected "Name", found "Word"',
  ],
  ["a bad value in a node", named, { name: "Name", value: 1 }, "value: expected a string, found 1"],
]);

test.each(["constructor", "__proto__"])("an inherited %s counts as a missing key", (key) => {
  expect(written(P.seqObj([key, maybe], ";"), {}, UNVERIFIED)).toBe(";");
});
