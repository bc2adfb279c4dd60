import { runInNewContext } from "node:vm";
import { differences, pathTo, same } from "../../src/write/equal.js";

class Point {
  x: number;

  constructor(x: number) {
    this.x = x;
  }
}
class Pixel extends Point {}

const at = (offset) => ({ offset, line: 1, column: offset + 1 });
const span = (from, to) => ({ start: at(from), end: at(to) });
const coded = (code) => Object.assign(new Error("failed"), { code });
const pathsOf = (given, read) => Array.from(differences(given, read), pathTo);
const nested = (depth, inmost) => Array.from({ length: depth }).reduce((part) => [part], inmost);

test.each([
  ["NaN", NaN, NaN],
  ["arrays", [1, [2]], [1, [2]]],
  ["keys in another order", { a: 1, b: 2 }, { b: 2, a: 1 }],
  ["a missing key and an undefined one", {}, { a: undefined }],
  ["an undefined key and a missing one", { a: 1, b: undefined }, { a: 1 }],
  ["an instance and the plain object that is read", new Point(1), { x: 1 }],
  ["an object and one with no prototype", { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ["an instance and an object from another realm", new Point(1), runInNewContext("({ x: 1 })")],
  ["a Buffer and its bytes", Buffer.of(1, 2), Uint8Array.of(1, 2)],
  ["dates", new Date(5), new Date(5)],
  ["invalid dates", new Date(NaN), new Date(NaN)],
  ["patterns", /a/g, /a/g],
  ["URLs", new URL("file:///a"), new URL("file:///a")],
  ["maps", new Map([["a", [1]]]), new Map([["a", [1]]])],
  ["sets", new Set([1, 2]), new Set([1, 2])],
  ["instances of one class", new Point(1), new Point(1)],
  ["typed arrays from two realms", Int16Array.of(1), runInNewContext("Int16Array.of(1)")],
  ["any two positions", at(1), at(2)],
  ["any two spans", span(0, 1), span(2, 4)],
  ["no span and a span", { n: 1 }, { n: 1, span: span(2, 4) }],
  [
    "marks with and without a source",
    { ...span(0, 1), n: 1, source: "a" },
    { ...span(2, 3), n: 1 },
  ],
])("these are the same: %s", (_, given, read) => {
  expect(same(given, read)).toBe(true);
  expect(pathsOf(given, read)).toEqual([]);
});

test.each([
  ["0 and -0", [0], [-0], [0]],
  ["null and an object", null, {}, []],
  ["an object and null", { a: {} }, { a: null }, ["a"]],
  ["a longer array", [1, 2], [1], []],
  ["a shorter array", [1], [1, undefined], []],
  ["an array-like and an array", { 0: 1, length: 1 }, [1], []],
  ["an array and an object", [], {}, []],
  ["a date and an object", new Date(5), {}, []],
  ["an object and a date", { valueOf: () => 5 }, new Date(5), []],
  ["the values of a key", { a: { b: [1, 2] } }, { a: { b: [1, 3] } }, ["a", "b", 1]],
  ["a key that is lost", { a: 1, b: 2 }, { a: 1 }, ["b"]],
  ["a key that is lost beside an undefined one", { b: 2 }, { a: undefined }, ["b"]],
  ["a key that is gained", {}, { a: 1 }, ["a"]],
  ["a source outside a mark", { source: "a" }, {}, ["source"]],
  ["a key that a mark loses", { ...span(0, 1), n: 1, m: 2 }, { ...span(0, 1), n: 1 }, ["m"]],
  ["bytes", Uint8Array.of(1, 2), Uint8Array.of(1, 3), []],
  ["more bytes", Uint8Array.of(1, 2), Uint8Array.of(1), []],
  ["numbers and bytes", [1], Uint8Array.of(1), []],
  ["signed bytes and bytes", Int8Array.of(1), Uint8Array.of(1), []],
  ["dates", new Date(5), new Date(6), []],
  ["the flags of patterns", /a/g, /a/i, []],
  ["URLs", new URL("file:///a"), new URL("file:///b"), []],
  ["maps", new Map([["a", 1]]), new Map([["a", 2]]), [0, 1]],
  ["sets", new Set([1, 2]), new Set([1, 3]), [1]],
  ["an array and a set", [1], new Set([1]), []],
  ["instances of one class", new Point(1), new Point(2), ["x"]],
  ["instances of two classes", new Pixel(1), new Point(1), []],
  ["a plain object and an instance", { x: 1 }, new Point(1), []],
  ["the keys of errors", coded(1), coded(2), ["code"]],
  ["objects that merely have an offset", { offset: 1 }, { offset: 2 }, ["offset"]],
  ["the values of marks", { ...span(0, 1), n: 1 }, { ...span(0, 1), n: 2 }, ["n"]],
  ["ends that are no positions", { start: at(0), end: 1 }, { start: at(0), end: 2 }, ["end"]],
  ["starts that are no positions", { start: 1, end: at(0) }, { start: 2, end: at(0) }, ["start"]],
])("these differ: %s", (_, given, read, path) => {
  expect(same(given, read)).toBe(false);
  expect(pathsOf(given, read)).toEqual([path]);
});

test("each difference is given once, in order", () => {
  expect(pathsOf({ a: [1, 2], b: 1, c: 1 }, { a: [3, 3], b: 2 })).toEqual([
    ["a", 0],
    ["a", 1],
    ["b"],
    ["c"],
  ]);
  expect(pathsOf([1, 1], [2, 2])).toEqual([[0], [1]]);
});

test("a part that is read twice is compared with each that was given", () => {
  const shared = [1];
  expect(pathsOf([[1], [2], undefined], [shared, shared, []])).toEqual([[1, 0], [2]]);
});

test("values may be deeper than the stack", () => {
  expect(same(nested(10_000, 1), nested(10_000, 1))).toBe(true);
  expect(same(nested(300, 1), nested(300, 2))).toBe(false);
});

test("cycles are compared to an end", () => {
  const ring = (n) => {
    const link = { next: {}, n };
    return (link.next = link);
  };
  expect(same(ring(1), ring(1))).toBe(true);
  expect(same(ring(1), ring(2))).toBe(false);
});

test("what a getter throws is passed on, and it is not asked again", () => {
  const get = jest.fn(() => {
    throw new Error("locked");
  });
  expect(() => same(Object.defineProperty({}, "a", { get }), { a: 1 })).toThrow("locked");
  expect(get).toHaveBeenCalledTimes(1);
});
