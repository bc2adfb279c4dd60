// Each "!" in these inputs is warned of exactly once, wherever it stands and however it is read.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { openDocument, repair } from "pipeparse/editor";
import { createFeed } from "pipeparse/stream";
import { lexer } from "pipeparse/tokens";
import { onEngine } from "../../support/engine.js";
import { settled } from "../../support/verdict.js";
import { chunksOf, cutsOf } from "../stream/support.js";

const { alt, seq } = P;
const warned = C.warnUnless(() => false, "noted");
const bang = P.string("!").pipe(warned);
const comment = P.regexp(/![a-z]*/).pipe(warned);
const word = P.regexp(/[a-z]+/);
const first = (value) => value;

const marksIn = (text) => [...text.matchAll(/!/g)].map(({ index }) => index);
const placesOf = ({ warnings = [] }) => warnings.map(({ span }) => span.start.offset);

function fed(item, chunks) {
  const warnings = [];
  const feed = createFeed(onEngine(item), { onWarning: (each) => warnings.push(each) });
  for (const chunk of chunks) Array.from(feed.push(chunk));
  Array.from(feed.end());
  return { warnings };
}

function expectEachOnce(parser, text) {
  const marks = marksIn(text);
  const result = settled(parser, text);
  expect(result.error).toBeUndefined();
  expect(placesOf(result)).toEqual(marks);
  expect(placesOf(openDocument(parser, text))).toEqual(marks);
  const cuts = cutsOf(text);
  expect(cuts.map((chunks) => placesOf(fed(parser, chunks)))).toEqual(cuts.map(() => marks));
}

function outline(comment, step = first) {
  const clause = seq("?", P.string("|").pipe(C.aligned({ comment }), C.optional()));
  const lines = P.lazy(() =>
    alt(seq(word, ":", lines), word, clause).pipe(step, C.block({ comment })),
  );
  return lines;
}

describe("a comment in a block", () => {
  const lines = outline(comment);

  describe.each([
    ["plain", lines],
    ["with memo", outline(comment.pipe(C.memo()), C.memo())],
    ["that takes its line break", outline(comment.pipe(C.skip(/\n?/)))],
  ])("%s", (_, parser) => {
    test.each([
      ["before the first line", "!\n!\na"],
      ["between lines", "a\n!\n\n  !\nb"],
      ["at the end of a line", "a !\nb"],
      ["after the last line", "a\n!\n!\n"],
      ["at the very end", "a !"],
      ["after a header", "a: !\n  !\n  b"],
      ["at a dedent", "a:\n  b !\n  !\n!\nc"],
      ["at a dedent of two levels", "a:\n b:\n  c\n  !\nd"],
      ["at the end of nested blocks", "a:\n b:\n  c !\n!\n"],
      ["before an aligned clause", "? !\n!\n|\na"],
      ["where an aligned clause is missing", "? !\n!\na"],
      ["where an aligned clause is missing at the end", "a:\n ?\n!\n"],
      ["with CRLF", "!\r\na !\r\n!\r\nb\r\n"],
    ])("%s", (_, text) => expectEachOnce(parser, text));
  });

  const long = "!\na: !\n  b\n  !\n? !\n|\n".repeat(250);

  test("in a long item of a feed", () => {
    expect(placesOf(fed(lines, chunksOf(long, 300)))).toEqual(marksIn(long));
  });

  test("in a long document, through edits", () => {
    let document = openDocument(lines, long);
    for (const [from, to, insert] of [
      [4200, 4200, "!\n"],
      [0, 2, ""],
      [long.length, long.length, "!"],
      [3, 4, ""],
    ]) {
      document = document.edit({ from, to, insert });
      expect(document.errors).toEqual([]);
      expect(placesOf(document)).toEqual(marksIn(document.text));
    }
  });

  test.each([
    ["a broken line", "!\na !\n1\n!\nb !"],
    ["a broken nested line", "a:\n !\n 1\n !\nb"],
    ["a line that is too deep", "a !\n!\n  b\n!\nc"],
    ["many broken lines", "a !\n1\n!\n".repeat(90)],
  ])("around %s that is recovered", (_, text) => {
    const parser = outline(
      comment,
      C.recover(P.skipUntil(P.endOfLine()), () => null),
    );
    const result = parser.parse(text);
    expect(result).toHaveProperty("recovered");
    expect(placesOf(result)).toEqual(marksIn(text));
  });
});

describe("a warning", () => {
  const kept = bang.pipe(C.memo());
  const sum = P.lazy(() => alt(seq(sum, "+", bang), bang).pipe(C.memo()));
  const { tokenize, token } = lexer({ word: /[a-z]+/ }, { skip: bang });
  const variable = P.variable("");
  const operators = [[C.postfix(seq(bang, "?"), first)], [C.infixLeft(seq(bang, "+"), first)]];

  // prettier-ignore
  test.each([
    ["in an alternative that is read again", alt(seq(bang, "a"), seq(bang, "b")), "!b"],
    ["under memo", alt(seq(kept, "a"), seq(kept, "b")), "!b"],
    ["in left recursion", sum, "!+!+!"],
    ["under not", seq(P.not(seq(bang, "a")), bang), "!"],
    ["in a separator", word.pipe(C.sepBy(bang), C.skip(seq(bang, "."))), "a!b!."],
    ["in a trailing separator", word.pipe(C.sepBy1(bang, { trailing: true })), "a!b!"],
    ["in a terminator", word.pipe(C.manyTill(bang)), "a!"],
    ["in a last round that fails", seq(seq(bang, "a").pipe(C.many()), bang), "!a!"],
    ["in the space of a lexeme", word.pipe(C.lexeme(bang.pipe(C.many())), C.text({ trim: true })), "a!!"],
    ["in operators", word.pipe(C.precedence(operators), C.skip(bang)), "a!?!+b!"],
    ["in a prefix operator", word.pipe(C.precedence([[C.prefix(bang, first)]])), "!!a"],
    ["in anyOrder", P.anyOrder({ a: seq(bang, "a"), b: seq(bang, "b") }, { separator: bang }), "!b!!a"],
    ["in a count", P.take(bang.pipe(C.to(1))), "!a"],
    ["in a tag", bang.pipe(C.dispatch({ "!": bang })), "!!"],
    ["on both sides of chain", bang.pipe(C.chain(() => bang)), "!!"],
    ["in a scope", bang.pipe(C.store(variable), C.scoped(variable, first)), "!"],
    ["after an attempt", alt(seq(bang, P.string("a").pipe(C.required())).pipe(C.attempt()), bang), "!"],
    ["in reparsed text", seq(bang, P.take(2).pipe(C.reparse(seq("a", bang)))), "!a!"],
    ["in what a lexer skips", tokenize.pipe(C.reparse(token("word").pipe(C.many1()))), "a!b!"],
  ])("%s", (_, parser, text) => expectEachOnce(parser, text));

  const inBytes = B.ascii(bang);
  test.each([
    ["in ascii", seq(inBytes, B.ascii(seq(word, bang))), "!a!"],
    ["in a long ascii", B.ascii(seq(bang, word, bang)), `!${"a".repeat(3000)}!`],
    ["in a field", inBytes.pipe(C.many(), B.lengthPrefixed(B.uint(8))), "\x02!!"],
    ["behind a pointer", seq(inBytes.pipe(B.atOffset(1)), B.uint(16)).pipe(B.origin()), "a!"],
  ])("%s", (_, parser, text) => {
    const input = Uint8Array.from(Buffer.from(text));
    expect(placesOf(settled(parser, input))).toEqual(marksIn(text));
    const chunks = chunksOf(input, Math.ceil(input.length / 10));
    expect(placesOf(fed(parser, chunks))).toEqual(marksIn(text));
  });

  test("on both sides of a repair", () => {
    const parser = bang.pipe(C.sepBy(","), C.between("[", "]"));
    expect(placesOf(parser.pipe(repair()).parse("[!,!!,!"))).toEqual([1, 3, 4, 6]);
    expect(placesOf(openDocument(parser, "[!,!!,!"))).toEqual([1, 3, 4, 6]);
  });
});
