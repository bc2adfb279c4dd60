import {
  alt,
  keyword,
  lazy,
  lookahead,
  not,
  optWhitespace,
  regexp,
  seq,
  string,
  trivia,
} from "pipeparse";
import { lexeme, many, named, optional } from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { edgesOf } from "../../../src/editor/names/edges.js";

const name = regexp(/[a-z]+/);
const comments = trivia({ line: "#" });
const spaced = lexeme(trivia());
const { token } = lexer({ open: "{", name: /[a-z]+/ });
const nesting = lazy(() => alt(seq(nesting, "!"), seq("(", name)));

test.each([
  ["brackets", seq("{", name, "}"), true, true],
  ["a first word", seq(keyword("let"), name), true, false],
  ["a last word", seq(name, name, keyword("end")), false, true],
  ["a pattern that is one word", seq(regexp(/begin\b/i), name), true, false],
  ["tokens that skip space", seq(spaced("{"), name, spaced("}")), true, true],
  ["a token that skips more than space", lexeme(regexp(/[ #]*/))(string("{")), true, true],
  ["space around it", seq(trivia(), "{", name, "}", trivia()), true, true],
  ["comments around it", seq(comments, "{", name, "}", comments), true, true],
  ["patterns for space around it", seq(optWhitespace(), "{", name, /[ \t]*/), true, false],
  ["patterns that read more than space", seq(/[a-z ]*/, "{", "}", / |x/), false, false],
  ["lookahead around it", seq(not("x"), "{", name, "}", not("x")), true, true],
  ["a literal that is only looked at", seq(lookahead("a"), name, lookahead("}")), false, false],
  ["a rule", seq("{", name).pipe(named("Block")), true, false],
  ["literals in each alternative", alt(seq("{", name, "}"), seq("(", name)), true, false],
  ["a literal in the first alternative only", alt("{", name), false, false],
  ["an optional literal", seq("{", name, string(";").pipe(optional())), true, false],
  ["a repetition", string("{").pipe(many()), false, false],
  ["a rule that begins with itself", nesting, true, false],
  ["the tokens of a lexer", seq(token("open"), token("name")), true, false],
])("whether a scope has an opener and a closer: %s", (_, parser, hasOpener, hasCloser) => {
  expect(edgesOf(parser)).toEqual({ hasOpener, hasCloser });
});
