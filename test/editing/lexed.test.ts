// Behind a lexer: what is rewritten, how little runs again, and where tokens differ from text.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { anyItem, item, lexer } from "pipeparse/tokens";
import { diagnose } from "../../src/core/diagnostic.js";
import { scannerless } from "../../src/editing/lexed/scannerless.js";
import { RopeInput } from "../../src/editing/rope-input.js";
import { ropeCopyOf } from "../../src/editing/snapshot.js";
import { Document } from "../../src/editor/document.js";
import { recognise } from "../../src/reuse/copy.js";
import { statement, templates, TEMPLATES, token, tokenize } from "../editor/lexed-support.js";
import { parsedBy, typing } from "../support/snapshots.js";

const errorsOf = (parser, text) => parser.parse(text).errors ?? [];
const lexed = (parser) => tokenize.pipe(C.reparse(parser));
const name = token("name");

function provisionalError({ setup, text, outcomes }) {
  const { pass } = new RopeInput(text, outcomes, {});
  pass.provisional = true;
  recognise(ropeCopyOf(setup.parser), pass.state);
  return diagnose(pass.state);
}

describe("in a text of 3,000 lines", () => {
  let scans = 0;
  let checks = 0;
  /** The space is tried once after each token that is lexed, and the check once for each that is parsed. */
  const counting = lexer(
    { word: /\w+/, ";": ";", open: { match: "<", push: "tag" } },
    {
      skip: P.charWhere((char) => (scans++, /\s/.test(char)), "space"),
      modes: { tag: { body: /[^>]+/, close: { match: ">", pop: true } } },
    },
  );
  const word = counting.token("word").pipe(C.must(({ text }) => ++checks && !!text, "empty"));
  const tag = counting
    .token("body")
    .pipe(C.between(counting.token("open"), counting.token("close")));
  const line = P.seq(word, tag, counting.token(";")).pipe(C.named("Line"));
  const parser = counting.tokenize.pipe(C.reparse(line.pipe(C.many())));
  const LINE = "word <a; b> ;\n";
  const middle = 1500 * LINE.length;
  const first = parsedBy(parser, LINE.repeat(3000));
  const whole = { scans, checks };

  test("the first pass lexes and checks each token", () => {
    expect([first.errors, whole.checks]).toEqual([[], 3000]);
    expect(whole.scans).toBeGreaterThan(9000);
  });

  test.each([
    ["a key", () => typing(first, middle, "x").parse().errors, []],
    ["a key in a mode", () => typing(first, middle + 7, "#").parse().errors, []],
    ["a wrong token", () => typing(first, middle, ";").parse().errors[0].found, '";"'],
    ["no token", () => typing(first, middle, "#").parse().errors[0].expected, ["token"]],
    ["a trial", () => typing(first, middle, "x").trial().end, 2 * middle + 1],
    ["highlights", () => new Document(first.snapshot).highlights(middle, middle + 140).length, 30],
  ])("%s runs only the text near it", (_, act, expected) => {
    scans = checks = 0;
    expect(act()).toEqual(expected);
    expect(scans).toBeLessThan(whole.scans / 15);
    expect(checks).toBeLessThan(whole.checks / 15);
  });
});

describe("a lexer's error", () => {
  const parser = lexed(name.pipe(C.many()));

  test.each([
    ["a ; b #", 6],
    ["a ; b /* c", 6],
  ])("in %j comes first, unless the pass is provisional", (text, offset) => {
    const { errors, snapshot } = parsedBy(parser, text);
    expect(errors).toEqual(errorsOf(parser, text));
    expect(errors[0].span.start.offset).toBe(offset);
    expect(provisionalError(snapshot)).toEqual(errorsOf(parser, "a ; b")[0]);
  });

  test.each(["a b #", "a b /* c ", " /*"])(
    "in %j is worded alike by a provisional pass",
    (text) => {
      expect([provisionalError(parsedBy(parser, text).snapshot)]).toEqual(errorsOf(parser, text));
    },
  );

  test("has the annotations of the lexer", () => {
    const annotated = tokenize.pipe(C.label("code"), C.context("lexing"), C.reparse(name));
    expect(parsedBy(annotated, "#").errors).toMatchObject([
      { expected: ["code"], context: ["lexing"] },
    ]);
  });
});

test.each([
  "let a = 123 /* b */ ;",
  "let a = 1 < 2 = /* b */ = 3;",
  "let a = `${ 1 } b c` `d e`;",
  "let a = `${ 1 ; } b`; let 2; let b = 345 ;",
])("the errors of %j are those of parse", (text) => {
  const { errors } = parsedBy(templates, TEMPLATES + text);
  expect(errors).not.toEqual([]);
  expect(errors).toEqual(errorsOf(templates, TEMPLATES + text));
});

test.each([
  ["a token's start", name.pipe(C.must(({ start }) => start !== 13, "unlucky"))],
  ["a token's end", item<{ end: number }>(({ end }) => end !== 14, "lucky")],
  [
    "a span",
    name.pipe(
      C.mark(),
      C.must(({ end }) => end.offset !== 14, "unlucky"),
    ),
  ],
])("a check of %s runs again when the text before it changes", (_, checked) => {
  const parser = lexed(P.lazy(() => checked).pipe(C.many()));
  const text = "a ".repeat(20);
  const { errors } = typing(parsedBy(parser, text, 1), 0, " ").parse();
  expect(errors).toHaveLength(1);
  expect(errors).toEqual(errorsOf(parser, " " + text));
});

test("a rejection ends with its last token, although the pass skipped that", () => {
  const long = P.lazy(() => statement.pipe(C.many1())).pipe(C.to(0));
  const checked = P.seq(name, long).pipe(C.must(([{ text }]) => text === "a", "not a"));
  const parser = lexed(checked);
  const text = `a ${TEMPLATES.replace("old", "b")} // c`;
  const { errors } = typing(parsedBy(parser, text, 1), 0, "b").parse();
  expect(errors).toMatchObject([{ message: "not a" }]);
  expect(errors).toEqual(errorsOf(parser, "b" + text));
});

test.each([
  ["wrappers and rules around it", true, P.lazy(() => lexed(name)).pipe(C.map(String), C.memo())],
  ["a chain", true, lexed(anyItem().pipe(C.chain(() => name)))],
  [
    "a map of the tokens",
    false,
    tokenize.pipe(
      C.map((all) => all.slice(1)),
      C.reparse(name),
    ),
  ],
  ["text before the lexer", false, P.seq("#!", lexed(name))],
  ["text()", false, lexed(P.lazy(() => name.pipe(C.text())))],
  [
    "a nested reparse",
    false,
    lexed(
      name.pipe(
        C.map(({ text }) => text),
        C.reparse("a"),
      ),
    ),
  ],
  [
    "a skip that warns",
    false,
    lexer(
      { a: "a" },
      { skip: P.string(" ").pipe(C.warnUnless(() => false, "space")) },
    ).tokenize.pipe(C.reparse(anyItem())),
  ],
])("with %s, rewritten: %s", (_, expected, parser) => {
  expect(scannerless(parser) !== parser).toBe(expected);
});

test("a grammar runs as it is once a chain has made what cannot be rewritten", () => {
  const pair = P.seq(name, name).pipe(
    C.text(),
    C.must((tokens) => tokens.length === 2, "no pair"),
  );
  const parser = lexed(
    name.pipe(
      C.chain(({ text }) => (text === "two" ? pair : name)),
      C.many(),
    ),
  );
  const first = parsedBy(parser, "one a ", 1);
  expect(first.errors).toEqual([]);
  expect(typing(first, 6, "two b c").parse().errors).toEqual([]);
  expect(typing(first, 6, "two b;").parse().errors).toEqual(errorsOf(parser, "one a two b;"));
});
