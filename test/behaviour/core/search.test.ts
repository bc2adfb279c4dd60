import * as P from "pipeparse";
import { ascii, bytes, uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { item } from "pipeparse/tokens";
import { onEngine } from "../../support/engine.js";

const { alt, integer, keyword, regexp, seq } = P;
const found = (parser, input) => [...P.search(onEngine(parser), input)];
const places = (parser, input) => found(parser, input).map(({ from, to }) => `${from}-${to}`);
const values = (parser, input) => found(parser, input).map(({ value }) => value);

describe("search", () => {
  test("gives each match from left to right, with no overlap", () => {
    expect(found(integer(), "7 of 12")).toEqual([
      { value: 7, from: 0, to: 1 },
      { value: 12, from: 5, to: 7 },
    ]);
    expect(places("aa", "aaaaa")).toEqual(["0-2", "2-4"]);
    expect(places(seq("a", "b"), "aab")).toEqual(["1-3"]);
  });

  test("gives no empty match", () => {
    expect(values(/a*/, "baab")).toEqual(["aa"]);
    expect(
      values(
        P.digit().pipe(
          C.many(),
          C.map((digits) => digits.length),
        ),
        "x12",
      ),
    ).toEqual([2]);
    expect(values(integer(), "")).toEqual([]);
  });

  test("reads bytes and arrays", () => {
    const input = Uint8Array.of(0, 0xff, 0xd8, 1, 0xff, 0xff, 0xd8, 2);
    expect(values(bytes([0xff, 0xd8]).pipe(C.next(uint(8))), input)).toEqual([1, 2]);
    expect(places(item((n) => n > 1, "large").pipe(C.many1()), [1, 2, 3, 0, 4])).toEqual([
      "1-3",
      "4-5",
    ]);
  });

  test("never starts in the middle of a character", () => {
    expect(values(/[\udc00-\udfff]/, "😀")).toEqual([]);
    expect(places(/é|😀/u, "aé😀")).toEqual(["1-2", "2-4"]);
  });

  test("a keyword does not match inside a word", () => {
    expect(places(keyword("if"), "elif if iffy 𝐀if (if)")).toEqual(["5-7", "19-21"]);
    expect(places(alt(keyword("if"), "i"), "elif")).toEqual(["2-3"]);
    expect(places(keyword("@if"), "a@if")).toEqual(["1-4"]);
    expect(places(keyword("if", { word: /[a-z-]/ }), "a-if 1if")).toEqual(["6-8"]);
    expect(places(seq("1", keyword("px")), "1px")).toEqual(["0-3"]);
    expect(places(ascii(keyword("if")), new TextEncoder().encode("elif if"))).toEqual(["5-7"]);
  });

  test("what memo knows from one try does not let a keyword into a word in the next", () => {
    const word = keyword("if").pipe(C.memo());
    expect(places(alt(seq("l", word, "!"), word), "lif")).toEqual([]);
  });

  test("the end of a reserved word is no name", () => {
    expect(values(P.identifier(/[a-z]+/, { reserved: ["if"] }), "if x iffy")).toEqual([
      "x",
      "iffy",
    ]);
  });

  test("each try starts with new variables, and a commit only ends that try", () => {
    const count = P.variable(0);
    expect(values(P.letter().pipe(C.next(count.update((n) => n + 1))), "ab")).toEqual([1, 1]);
    expect(places(seq("(", P.string(")").pipe(C.required())), "(()")).toEqual(["1-3"]);
  });

  test("spans and lookbehinds see the whole input", () => {
    expect(values(integer().pipe(C.mark()), "a\n 1")[0].start).toEqual({
      offset: 3,
      line: 2,
      column: 2,
    });
    expect(values(/(?<=\$)\d/, "1 $2")).toEqual(["2"]);
  });

  test("works as it is read", () => {
    const seen = [];
    const [first] = P.search(integer().pipe(C.tap((n) => seen.push(n))), "1 2 3");
    expect([first.value, seen]).toEqual([1, [1]]);
  });

  test("runs nothing where no match can start", () => {
    const pattern = regexp(/@\w+/);
    const tries = [];
    const { test } = RegExp.prototype;
    pattern.node.regexp.test = function (text) {
      if (text) tries.push(this.lastIndex);
      return test.call(this, text);
    };
    expect([...P.search(pattern, "a 中 @b c")]).toHaveLength(1);
    expect(tries).toEqual([4]);
  });

  test("throws an abort, a limit and a mistake in the grammar", () => {
    expect(() => found(seq("!", P.abort("stop")), "a\n!")).toThrow("2:2: stop");
    const nested = P.lazy(() => seq("(", nested));
    expect(() => found(nested, "(".repeat(10_000))).toThrow("nested too deeply");
    expect(() => found(seq("a", regexp(/b*/).pipe(C.many())), "ac")).toThrow(P.GrammarError);
  });

  test("refuses the wrong kind of input at once", () => {
    expect(() => P.search(integer(), new Uint8Array())).toThrow("input must be a string");
  });
});

describe("replace", () => {
  test("keeps all else, and takes a replacement as plain text", () => {
    const swap = (n, from, to) => `$&${n}@${from}-${to}`;
    expect(P.replace(onEngine(integer()), "\ufeffa 7, 12.", swap)).toBe(
      "\ufeffa $&7@3-4, $&12@6-8.",
    );
    expect(P.replace("x", "abc", swap)).toBe("abc");
  });

  test("needs text, and a function that gives text", () => {
    expect(() => P.replace("a", "a", "b")).toThrow("replace needs a function");
    expect(() => P.replace("a", [], String)).toThrow("input must be a string");
    expect(() => P.replace("a", "a", () => {})).toThrow(
      "needs a string from its function, but got undefined",
    );
  });
});
