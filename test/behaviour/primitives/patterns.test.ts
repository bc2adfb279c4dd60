// What the library derives from a pattern changes neither its meaning nor the order of its cost.
import { alt, keyword, regexp, rest, seq, string } from "pipeparse";
import { lexeme, many, skip } from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { drain, expectExact, stream } from "../stream/support.js";

describe("a count inside an optional part", () => {
  const name = /\w+(?:@(?:\d|[a-f]){40})?/;

  test("in a choice", () => {
    expect(alt(name, " ").pipe(many()).parseOrThrow("a b")).toEqual(["a", " ", "b"]);
  });

  test("in a lexer", () => {
    const tokens = lexer({ name, space: " " }).tokenize.parseOrThrow("a b");
    expect(tokens.map(({ text }) => text)).toEqual(["a", " ", "b"]);
  });

  test.each([
    /\w+(?:(?:,[^, ]*){30})?/,
    /\w+(?:(?:,|;){40})*/,
    /\w+(?:(?:(?:,a?){30};){30}){0,2}/,
    new RegExp(`\\w+(?:${"(?:,|;)".repeat(40)})?`),
  ])("in a stream: %p", async (pattern) => {
    const item = regexp(pattern).pipe(skip(/ */));
    expect(await drain(stream(item, ["a b"]))).toEqual({ values: ["a", "b"] });
  });
});

describe.each(["", "x", "😀 ".repeat(100)])(
  "a leading ^ in a group that repeats (%#)",
  (before) => {
    const prefixOf = (parser, text) =>
      seq(string(before), parser, rest()).parse(before + text).value?.[1];

    test.each([
      [/(?:^-|\d)+/, "1-2", "1"],
      [/(?:^-|\d)+/, "-1-2", "-1"],
      [/(?:^-|\d)+/u, "--1", "-"],
      [/(?:^-|\d){2}/, "1-", undefined],
      [/(?:(?:^-)?\d)*/, "-12-3", "-12"],
      [/(?:(?:^|,)\d)+/, "1,23", "1,2"],
      [/(?:(?!^)-|\d)+/, "1-2", "1-2"],
      [/(?:(?!^)-|\d)+/, "-2", undefined],
      [/(?:^|a){2}b/, "b", "b"],
      [/(^-|\d)+:\1/, "-:-", "-:-"],
      [/(^-|\d)+:\1/, "-1:1", "-1:1"],
      [/(^-|\d)+:\1/, "-1:-", undefined],
      [/(?:^-|(?<=-)a|\d)+/, "-a1a", "-a1"],
    ])("%p on %j gives %j", (pattern, text, expected) => {
      expect(prefixOf(regexp(pattern), text)).toBe(expected);
    });

    test("keeps the groups and their places", () => {
      const pattern = /(?:(?<sign>^-)|(\d))+/d;
      expect(prefixOf(regexp(pattern, "sign"), "-")).toBe("-");
      const match = prefixOf(regexp(pattern, { groups: true }), "-1-");
      const at = before.length;
      expect([...match]).toEqual(["-1", undefined, "1"]);
      expect([match.index, match.indices[2]]).toEqual([at, [at + 1, at + 2]]);
    });

    test("sees the text before the offset", () => {
      expect(prefixOf(regexp(/(?:^\ba|b)+/), "ab")).toBe(before === "x" ? undefined : "ab");
      expect(prefixOf(regexp(/(?:^(?<=😀 )a|b)+/u), "ab")).toBe(before[1] ? "ab" : undefined);
    });
  },
);

test("a leading ^ in a group that repeats, in a stream and as a keyword's boundary", async () => {
  const { value } = await expectExact(regexp(/(?:^-|\d)+/), "1-23-4");
  expect(value).toEqual(["1", "-23", "-4"]);
  const word = keyword("a", { word: /(?:^-|\d){2}/ }).pipe(skip(rest()));
  expect(["a-1", "a1-"].map((text) => word.parse(text).ok)).toEqual([false, true]);
});

describe("without the u flag, a quantifier repeats half of a surrogate pair", () => {
  test("as space", () => {
    const token = lexeme(/😀*/)("a");
    const offsets = [1, 2].map(() => token.parse("ab").errors[0].span.start.offset);
    expect(offsets).toEqual([1, 1]);
  });

  test("alone and in a choice", () => {
    expect(regexp(/😀*/).parse("").ok).toBe(false);
    const items = alt(/😀?a/, /[^]/).pipe(many());
    expect(items.parseOrThrow("aa😀a\ud83da")).toEqual(["a", "a", "😀a", "\ud83da"]);
  });
});
