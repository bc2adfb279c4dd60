// Each kind of parser, and each sort of lexer, gives in a pass the errors that `parse` gives.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { openDocument, repair } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { scannerless } from "../../src/editing/lexed/scannerless.js";
import { styled } from "../editor/support.js";
import { parsedBy } from "../support/snapshots.js";

const open = (parser, text) => parsedBy(parser, text, 1);

function expectAlike(parser, texts) {
  for (const text of texts)
    expect(open(parser, text).errors).toEqual(parser.parse(text).errors ?? []);
}

const RULES = { a: "a", b: "b", "(": "(", ")": ")", number: /\d+/ };
const { tokenize, token } = lexer(RULES, { skip: / +/ });
const [a, b] = [token("a"), token("b")];
const count = token("number").pipe(C.map(({ text }) => +text));

test.each([
  ["longest", P.longest(a, P.seq(a, b)), true, ["a b", "a a"]],
  ["required", P.alt(P.seq(a, b.pipe(C.required())), P.seq(a, a)), true, ["a b", "a a"]],
  ["memo", P.alt(P.seq(a.pipe(C.memo()), b), a), true, ["a", "b"]],
  ["a count", a.pipe(C.times(count)), true, ["2 a a", "2 a"]],
  ["dispatch", count.pipe(C.dispatch({ 1: a, 2: b })), true, ["1 a", "2 a", "3 a"]],
  ["anyOrder", P.anyOrder({ a, b: b.pipe(C.optional()) }), true, ["b a", "a", "b", "a a"]],
  ["balanced", P.balanced(token("("), token(")")), true, ["( ( a ) )", "( ( a )"]],
  ["the end", P.seq(a, P.eof()), true, ["a ", "a a"]],
  ["compile()", a.pipe(compile()), true, ["a", "b"]],
  ["text()", a.pipe(C.text()), false, ["a", "a b"]],
])("a parser of tokens with %s", (_, parser, isRewritten, texts) => {
  const grammar = tokenize.pipe(C.reparse(parser));
  expect(scannerless(grammar) !== grammar).toBe(isRewritten);
  expectAlike(grammar, texts);
});

const list = tokenize.pipe(C.reparse(a.pipe(C.many())));

test.each([
  ["a rule", P.lazy(() => list), true],
  [
    "a label and a check",
    list.pipe(
      C.must(({ length }) => length < 2, "long"),
      C.context("list"),
    ),
    true,
  ],
  ["compile() and repair()", list.pipe(compile(), repair()), true],
  ["a compiled lexer", tokenize.pipe(compile(), C.reparse(a.pipe(C.many()))), true],
  ["a loop", list.pipe(C.times(1)), false],
  ["a choice", P.alt(list, "?"), false],
])("a lexer and its parser inside %s", (_, grammar, isRewritten) => {
  expect(scannerless(grammar) !== grammar).toBe(isRewritten);
  const messagesOf = ({ errors = [] }) =>
    errors.slice(0, 1).map(({ message, context }) => [message, context]);
  for (const text of ["a", "a a", "a b"])
    expect(messagesOf(open(grammar, text))).toEqual(messagesOf(grammar.parse(text)));
});

test("a rule that is its own body is left as it is", () => {
  const endless = P.lazy(() => endless);
  expect(scannerless(endless)).toBe(endless);
});

test("a lexer whose space keeps a table reads the whole text", () => {
  const other = lexer(RULES, { skip: P.seq(P.string(" ").pipe(C.memo()), " ") });
  const grammar = other.tokenize.pipe(C.reparse(other.token("a")));
  expect(scannerless(grammar)).toBe(grammar);
});

test("a lexer's space may abort", () => {
  const other = lexer(RULES, { skip: P.alt(" ", P.seq("\t", P.abort("no tabs"))) });
  const item = other.token("a").pipe(C.recover(other.token("b"), () => null));
  expectAlike(other.tokenize.pipe(C.reparse(item.pipe(C.many()))), ["a \ta", "\ta"]);
});

describe("a lexer with modes", () => {
  const modal = lexer(
    { word: /[a-z]+/, "<": { match: "<", push: "tag" }, ";": ";" },
    { skip: / +/, modes: { tag: { body: /[^>|]+/, "|": "|", ">": { match: ">", pop: true } } } },
  );
  const kind = modal.token;
  const bodies = P.lazy(() => kind("body").pipe(C.sepBy(kind("|"))));
  const tag = P.seq(kind("<"), bodies, P.alt(kind(">"), kind(";")));
  const item = P.lazy(() => P.alt(kind("word"), tag));

  test("words an error after a stretch that was skipped", () => {
    const short = P.lazy(() => P.seq(item, item, kind("<"), kind("body"))).pipe(C.to(0));
    const checked = P.seq(kind("word"), short).pipe(C.must(([{ text }]) => text === "a", "not a"));
    const rest = P.alt(kind(";"), kind(">"));
    const parser = modal.tokenize.pipe(C.reparse(P.seq(checked, rest)));
    for (const text of ["a <b c|d> e <f g>", "a <b c|d> e <f g|h i>"]) {
      const { snapshot } = open(parser, text);
      for (const insert of ["b", " "])
        expect(snapshot.edited({ from: 0, to: 0, insert }).parse().errors).toEqual(
          parser.parse(insert + text).errors ?? [],
        );
    }
  });

  test("colours the tokens of every mode before its error", () => {
    const parser = modal.tokenize.pipe(C.reparse(item.pipe(C.many())));
    expect(styled(openDocument(parser, "a <b|c> ?"))).toEqual([
      "<:punctuation",
      "|:punctuation",
      ">:punctuation",
    ]);
  });
});

test("a token that a check keeps is plain data once the pass is over", () => {
  const seen = [];
  const parser = tokenize.pipe(C.reparse(a.pipe(C.must((each) => seen.push(each), "never"))));
  const { state } = open(parser, " a");
  const { pass } = state.input;
  const { low } = pass;
  expect([seen[0].start, pass.low]).toEqual([1, low]);
});
