// How far a pass finds that a parser has looked. Too little would be wrong, and too much slow.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { characterLength, sliceOf } from "../../src/core/input.js";
import { ropeCopy } from "../../src/editing/snapshot.js";
import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { RopeInput } from "../../src/editing/rope-input.js";
import { Rope } from "../../src/editing/rope.js";

const AT = 6000;
const ALL = "all";
const far = "-".repeat(9000);

/** A reader of a text that is in pieces, and has much else before it. */
function readerOf(text, options = {}) {
  const rope = Rope.of("=".repeat(AT), 500).edited(AT, AT, text);
  const reader = new RopeInput(rope, OutcomeTree.empty(), options);
  reader.pass.open(AT);
  return reader;
}

const same = (value) => value;
const offsetOf = C.must(({ start }) => start.offset, "zero");

test.each([
  ["a literal", P.string("ab"), "ab" + far, [2, 0, 2]],
  ["a literal that misses", P.string("abc"), "x" + far, [-1, 0, 3]],
  ["a pattern", P.regexp(/\d+/), "123" + far, [3, 2, 5]],
  ["a pattern that misses", P.regexp(/a\d+/), "ax" + far, [-1, 2, 6]],
  ["a pattern past its window", P.regexp(/-+/), far + "x" + far, [9000, 2, 9002]],
  ["a pattern that backtracks", P.regexp(/<.*>/), "<a>\n" + far, [3, 2, 35]],
  ["a lookbehind", P.regexp(/(?<===)a/), "a" + far, [1, 6, 9]],
  ["a lookbehind past its window", P.regexp(/(?<=^=*)a/), "a" + far, [1, ALL, 33]],
  ["a match array", P.regexp(/a/, { groups: true }), "a" + far, [1, 2, 3]],
  [
    "a match array whose groups are read",
    P.regexp(/(a)/, { groups: true }).pipe(C.must(([, first]) => first === "a", "other")),
    "a" + far,
    [1, 2, 3],
  ],
  [
    "a match array whose input is read",
    P.regexp(/a/, { groups: true }).pipe(C.must(({ input }) => input.length === AT + 9001, "cut")),
    "a" + far,
    [1, ALL, 9002],
  ],
  [
    "a match array that is read",
    P.regexp(/a/, { groups: true }).pipe(C.must(({ index }) => index === AT, "moved")),
    "a" + far,
    [1, ALL, 3],
  ],
  ["a keyword", P.keyword("if"), "if" + far, [2, 0, 10]],
  ["a long keyword that misses", P.keyword("a".repeat(20)), "b" + far, [-1, 0, 20]],
  ["a keyword's boundary", P.keyword("a", { word: /-{9}!/ }), "a" + far, [1, 1, 23]],
  [
    "a boundary without a bound",
    P.keyword("a", { word: /x+/ }),
    "a" + "x".repeat(20) + far,
    [-1, 1, 53],
  ],
  ["a literal in any case", P.string("abcdefghij", { ignoreCase: true }), "x" + far, [-1, 2, 22]],
  ["a string", P.quoted(), '"ab"' + far, [4, 0, 12]],
  ["a string that fails late", P.quoted(), '"abc\n' + far, [-1, 0, 12]],
  ["a string that is not closed", P.quoted(), '"' + far, [-1, 0, 9009]],
  ["space", P.trivia({ line: "#" }), "  #a\nb" + far, [5, 2, 13]],
  ["a long mark that misses", P.trivia({ line: "#".repeat(20) }), "#" + far, [0, 2, 20]],
  ["the rest", P.rest(), far, [9000, 0, 9008]],
  ["an abort", P.abort("no"), far, [-3, 0, 9009]],
  [
    "custom",
    P.custom((text, at) => ({ value: 0, end: text.length === AT + 9000 ? at + 1 : at })),
    far,
    [1, ALL, 9001],
  ],
  ["a lexer", lexer({ dash: /-+/ }).tokenize, far, [9000, ALL, 9001]],
  [
    "a span that is passed on",
    P.string("a").pipe(C.mark(), C.must(same, "no")),
    "a" + far,
    [1, 0, 1],
  ],
  ["a span that is read", P.string("a").pipe(C.mark(), offsetOf), "a" + far, [1, ALL, 1]],
  [
    "a position that is read",
    P.position().pipe(C.must(({ offset }) => offset === AT, "moved")),
    far,
    [0, ALL, 8],
  ],
])("%s", (_, parser, text, expected) => {
  const { pass } = readerOf(text);
  ropeCopy(parser).run(pass.state, AT, false);
  const { end } = pass.state;
  expect([end < 0 ? end : end - AT, pass.low < 0 ? ALL : AT - pass.low, pass.reach - AT]).toEqual(
    expected,
  );
});

test("a reader notes each character that a structure reads, and the end", () => {
  const reader = readerOf("a😀" + far + "z");
  const { pass } = reader;
  const readAt = (at) => [
    sliceOf(pass.state, AT + at, AT + at + characterLength(pass.state, AT + at)),
    pass.low - AT,
    pass.reach - AT,
  ];
  expect([0, 1, 9002, -5999, 9003].map(readAt)).toEqual([
    ["a", 0, 1],
    ["😀", 0, 3],
    ["-", 0, 9003],
    ["=", -5999, 9003],
    ["z", -5999, 9004],
  ]);
  pass.open(AT);
  pass.state.monitor.reachedEnd();
  expect(pass.reach).toBe(reader.length + 1);
});

test("a window is a few kilobytes, and widens only where it has to", () => {
  const reader = readerOf(far.repeat(3));
  const shown = () => [reader.window.base, reader.window.base + reader.window.length];
  reader.showAround(AT);
  expect([...shown(), reader.from, reader.to]).toEqual([AT - 516, AT + 4096, AT - 258, AT + 4095]);
  expect(reader.widen(AT - 516, AT + 4096)).toBe(false);
  expect([reader.widen(1000, AT), shown()]).toEqual([true, [742, AT + 4096]]);
  expect([reader.widen(0, AT + 4097), shown()]).toEqual([true, [0, reader.length]]);
  expect([reader.widen(-5, reader.length + 5), reader.from, reader.to]).toEqual([
    false,
    0,
    reader.length,
  ]);
});

test("spans are counted while a pass runs, and are plain data after it", () => {
  const reader = readerOf("a", { source: "a.txt" });
  const { pass } = reader;
  const early = pass.state.span(1, 2);
  reader.close();
  expect(pass.state.span(1, 2)).toEqual(early);
  expect([early.source, pass.spans, pass.low]).toEqual(["a.txt", 1, AT]);
  expect(readerOf("a").pass.state.span(0, 0)).not.toHaveProperty("source");
});
