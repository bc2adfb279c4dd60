import { alt, ignore, lazy, regexp, seq } from "pipeparse";
import { block, map, next } from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";

const word = regexp(/[a-z😀]+/u);
const item = lazy(() =>
  alt(
    regexp(/- /).pipe(next(item.pipe(block({ inline: true, comment: /#.*/ })))),
    seq(word, ignore(": "), word).pipe(map((pair) => pair.join("="))),
    word,
  ),
);
const file = item.pipe(block());

test.each([
  ["- a: b\n  c: d\n- e", [["a=b", "c=d"], ["e"]]],
  ["- - a\n    b\n  - c", [[["a", "b"], ["c"]]]],
  ["-   a\r\n    b\r\n", [["a", "b"]]],
  ["- # on the next line\n a\n b", [["a", "b"]]],
  ["\t- a\n\t  b", [["a", "b"]]],
  ["\ufeff- a\n  b", [["a", "b"]]],
])("%j", (text, value) => {
  expect(file.parseOrThrow(text)).toEqual(value);
});

test("a character counts as one column", () => {
  const parser = seq(word, " ", word.pipe(block({ inline: true })));
  expect(parser.parseOrThrow("😀 a\n  b")[2]).toEqual(["a", "b"]);
});

test.each([
  ["- a\n   b", "unexpected indentation"],
  ["- a\n b", "dedent does not match any open indentation level"],
])("%j is badly indented", (text, message) => {
  expect(file.parse(text).error).toMatchObject({ message, span: { start: { line: 2 } } });
});

test("without the option, the first item needs a line of its own", () => {
  expect(seq("- ", word.pipe(block())).parse("- a").error.expected).toEqual(["end of line"]);
});

test("in a document, an edit before the first item moves the block's column", () => {
  const parser = seq(word, " ", word.pipe(block({ inline: true })));
  const document = openDocument(parser, "k a\n  b");
  expect(document.errors).toEqual([]);
  expect(document.edit({ from: 0, to: 0, insert: "k" }).errors).not.toEqual([]);
});
