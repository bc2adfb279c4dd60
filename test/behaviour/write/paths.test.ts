import { alt, integer, lookahead, not, regexp, seq, seqObj } from "pipeparse";
import { between, mapBoth, next, sepBy } from "pipeparse/combinators";
import { WriteError } from "pipeparse/write";
import { refusal, UNVERIFIED } from "../../support/writing.js";

const number = integer();
const name = regexp(/[a-z]+/);
/** Only the way back matters to a value that is refused on the way. */
const from = (backward) => mapBoth((value) => value, backward);
const tuple = (backward) => seq(number).pipe(from((value) => [backward(value)]));
const record = (backward) => seqObj(["n", number]).pipe(from((value) => ({ n: backward(value) })));
const counting = (length) => Array.from({ length }, (_, index) => index);
const only = (map) => [...map.values()][0];
const wrong = {};

test.each([
  [["a", "$b_1", 0], "a.$b_1[0]: no"],
  [[0, "a"], "[0].a: no"],
  [["1a", "a-b", "", "a.b"], '["1a"]["a-b"][""]["a.b"]: no'],
  [counting(16), "[0][1][2][3][4][5][6][7][8][9][10][11][12][13][14][15]: no"],
  [counting(18), "[0][1][2][3][4][5][6][7]…[10][11][12][13][14][15][16][17]: no"],
])("the path %j starts the message", (path, message) => {
  expect(new WriteError("no", path)).toMatchObject({ name: "WriteError", message, path });
});

test("an error with no path is about the whole value", () => {
  expect(new WriteError("no")).toMatchObject({ message: "no", path: [] });
});

test.each([
  ["in an array", tuple((all) => all[1]), [1, "x"], [1]],
  ["in a Map, by a string", tuple(only), new Map([["k", "x"]]), ["k"]],
  ["in a Map, by a number", tuple(only), new Map([[5, "x"]]), [5]],
  ["in a Map, by any other key", tuple(only), new Map([[5n, "x"]]), ["5n"]],
  ["nowhere in a Set", tuple(only), new Set(["x"]), []],
  ["nowhere in a string", record((text) => text), "x", []],
  ["under its own index, of two", seq(name, number).pipe(from((all) => [...all])), ["x", "x"], [1]],
  ["three keys down, if it is an object", tuple(() => wrong), { a: { b: [wrong] } }, ["a", "b", 0]],
  ["no further down", tuple(() => wrong), { a: { b: [[wrong]] } }, []],
  ["further down by its key", record(({ b }) => b.n), { a: { m: "x" }, b: { n: "x" } }, ["b", "n"]],
  ["not further down by chance", record(() => "x"), { a: { m: "x" } }, []],
  ["under its name, though converted", record(({ n }) => n / 2), { m: 0.5, n: 1 }, ["n"]],
  ["under its name, though wrapped", record(({ n }) => [n]), { n: 1 }, ["n"]],
  ["under another name, if it is that object", record(({ m }) => m), { n: 1, m: wrong }, ["m"]],
  ["under another name, if it has no own", record(({ m }) => m), { m: "x" }, ["m"]],
  ["under its name, if it is missing", record(({ n }) => n), { m: undefined }, ["n"]],
  ["under the key that backward missed", tuple(({ a, b }) => a && b), { a: 1 }, ["b"]],
  ["under none of two keys that it missed", tuple(({ a, b }) => a ?? b), {}, []],
  ["under no symbol that it missed", tuple((own) => own[Symbol.iterator] ?? own.a), {}, ["a"]],
  ["under no missed key, if it has a value", tuple(({ a }) => a ?? "x"), {}, []],
  ["nowhere, if backward takes no proxy", tuple((map) => map.unit ?? map.get("a")), new Map(), []],
  [
    "by no name, below a part that was not found",
    seq(seqObj(["n", number])).pipe(from(() => [{ n: "x" }])),
    { n: 1 },
    [],
  ],
  [
    "by no missed key, below a part that was not found",
    seq(tuple(({ a }) => a)).pipe(from(() => [{}])),
    { n: 1 },
    [],
  ],
])("a part that backward has moved is found %s", (_, parser, value, path) => {
  expect(refusal(parser, value, UNVERIFIED).path).toStrictEqual(path);
});

test("the search goes on inside a part that was found by its name", () => {
  const copied = seqObj(["n", number.pipe(sepBy(","))]).pipe(from(({ n }) => ({ n: [...n] })));
  expect(refusal(copied, { n: [1, "x"] }).path).toEqual(["n", 1]);
});

test.each([
  [
    "the part that it ran into",
    alt(seqObj(["a", name], not("0"), ["b", seq(number)]), "-"),
    { a: "x", b: [0] },
    'b[0]: unexpected "0"',
  ],
  [
    "the part that it ran into, in a list",
    alt(not("0").pipe(next(seq(number))), "-").pipe(sepBy(","), between("[", "]")),
    [[1], [0]],
    '[1][0]: unexpected "0"',
  ],
  [
    "its own part, if the other lies no deeper",
    seq(alt(lookahead("a"), "-"), name),
    ["a", "b"],
    '[1]: expected "a", found "b"',
  ],
])("a lookahead that fails blames %s", (_, parser, value, message) => {
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});
