import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { UNVERIFIED, written } from "../../support/writing.js";

const { alt, integer, regexp, seq, string } = P;
const token = C.lexeme(P.trivia({ block: ["(*", "*)"] }));
const tokens = (...parts) => seq(...parts.map((part) => token(part)));
const arrow = alt("-", "->", ">", "+");

test.each([
  ["two words", tokens("a", "b"), ["a", "b"], "a b"],
  ["the halves of a literal", tokens(arrow, arrow), ["-", ">"], "- >"],
  ["the halves of a comment's mark", tokens("(", "*"), ["(", "*"], "( *"],
  ["a pattern and what it would take", tokens(/-+/, "-"), ["-", "-"], "- -"],
  [
    "a keyword and its own sort of letter",
    tokens(P.keyword("a", { word: /[a-z-]/ }), "-"),
    ["a", "-"],
    "a -",
  ],
  ["two words with nothing between them", tokens("a", /-?/, "b"), ["a", "", "b"], "a b"],
])("a space parts %s", (_, parser, value, text) => {
  expect(written(parser, value, UNVERIFIED)).toBe(text);
});

test.each([
  ["marks that make no other", tokens(arrow, arrow), ["-", "+"], "-+"],
  ["marks of which one only ends another", tokens(arrow, arrow), ["+", ">"], "+>"],
  [
    "a keyword and a letter that is not of its sort",
    tokens(P.keyword("a", { word: /[a-z]/ }), "-"),
    ["a", "-"],
    "a-",
  ],
  ["a pattern and what it would not take", tokens(/-+/, "+"), ["-", "+"], "-+"],
  ["words where none may stand", seq("a", token("b"), "c"), ["a", "b", "c"], "ab c"],
  [
    "a word and a mark that only begin a longer word",
    tokens(alt("a-b", "a"), "-"),
    ["a", "-"],
    "a-",
  ],
])("no space parts %s", (_, parser, value, text) => {
  expect(written(parser, value, UNVERIFIED)).toBe(text);
});

test.each([
  [["-", "+"], "1 . 5 - +"],
  [["- ", "+"], "1 . 5 - +"],
  [["-\n", "+"], "1 . 5 -\n+"],
  [["-", " +"], "1 . 5 - +"],
  [["-", "\n+"], "1 . 5 -\n+"],
])("where space is put wherever it may stand, %j get none beside their own", (ends, text) => {
  // Only a space after the point keeps "1.5" from being one number.
  const last = [regexp(/-\s?/), regexp(/\s?\+/)].map((part) =>
    part.pipe(
      C.mapBoth(
        (own) => own.trim(),
        (own) => ends.find((end) => end.includes(own)),
      ),
    ),
  );
  const parser = tokens(P.decimal(), ".", integer(), ...last);
  expect(written(parser, [1, ".", 5, "-", "+"])).toBe(text);
});

test("text among bytes has characters up to 0xff, and no space across other bytes", () => {
  expect(written(B.ascii(regexp(/.+/)), "\xff", UNVERIFIED)).toBe("ff");
  const word = B.ascii(token(string("a")));
  expect(written(seq(word, B.uint(8), word), ["a", 1, "a"], UNVERIFIED)).toBe("610161");
  const gap = P.ignore(B.ascii(P.trivia()));
  expect(written(seq(B.ascii("a"), B.uint(8), gap, word), ["a", 1, "a"], UNVERIFIED)).toBe(
    "610161",
  );
});

test("the space before an abandoned alternative goes with it", () => {
  const refused = regexp(/b/).pipe(C.must(() => false, "never"));
  const other = P.lookahead("#").pipe(C.next(string("#")), C.to("b"));
  expect(written(seq(token("a"), alt(refused, other)), ["a", "b"], UNVERIFIED)).toBe("a#");
});

test("a lookahead starts after the space that is put before its token", () => {
  const parser = seq(token("a"), P.lookahead("b").pipe(C.next("b")));
  expect(written(parser, ["a", "b"], UNVERIFIED)).toBe("a b");
});

test("optional space that is kept is written as nothing", () => {
  const parser = seq("(", P.trivia({ line: "#" }), ")", P.position());
  expect(written(parser, parser.parseOrThrow("( )"))).toBe("()");
});
