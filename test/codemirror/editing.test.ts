import { closeBrackets, insertBracket } from "@codemirror/autocomplete";
import { toggleComment } from "@codemirror/commands";
import { indentRange, matchBrackets } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { describe, expect, test } from "@jest/globals";
import { alt, keyword, lazy, regexp, seq, trivia } from "pipeparse";
import { syntaxDocument } from "pipeparse/codemirror";
import { between, label, lexeme, many, next, optional, reparse } from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { csv } from "../../examples/csv.js";
import { graphql } from "../../examples/graphql/index.js";
import { ini } from "../../examples/ini.js";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { math } from "../../examples/math.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import turtle from "../../playground/turtle/grammar.js";
import { after, completionsIn, foldsIn, shown, stateOf, styled, typed } from "./support.js";

/** It has no named rule, so all its tokens are siblings. */
const flat = (() => {
  const space = trivia({ block: ["(*", "*)"] });
  const token = lexeme(space);
  const word = (text) => token(keyword(text));
  const name = token(regexp(/[a-c]'*/).pipe(label("name")));
  const body = lazy(() => statement).pipe(many());
  const statement = alt(
    seq(word("while"), name, word("do"), body, word("od")),
    seq(word("do"), body, word("od")),
    seq(word("if"), name, word("then"), body, seq(word("else"), body).pipe(optional()), word("fi")),
    name,
  );
  return space.pipe(next(body));
})();

/** Its lexer gives the brackets other names. */
const lisp = (() => {
  const { tokenize, token } = lexer(
    { OPEN: "(", CLOSE: ")", STRING: /"[^"]*"/, ATOM: /\w+/ },
    { skip: trivia({ comment: /;;.*/ }) },
  );
  const form = alt(
    token("ATOM"),
    token("STRING"),
    lazy(() => form).pipe(many(), between(token("OPEN"), token("CLOSE"))),
  );
  return tokenize.pipe(reparse(form.pipe(many())));
})();

describe("indentation", () => {
  test.each([
    ["a brace", json, "¦", '{\n"a": [\n1\n]\n}', '{\n  "a": [\n    1\n  ]\n}¦'],
    ["between brackets", json, "[{¦}]", "\n", "[{\n  ¦\n}]"],
    ["after a comment", turtle, "repeat 2 { # twice¦", "\n", "repeat 2 { # twice\n  ¦"],
    ["after an empty line", turtle, "repeat 2 {¦", "\n\n", "repeat 2 {\n\n  ¦"],
    ["above sound lines", graphql, "¦\nscalar B", "type A {\n", "type A {\n  ¦\nscalar B"],
    ["a closer at a line's end", lua, "¦", "f(a,\nb)\n", "f(a,\n  b)\n¦"],
    ["a block", script, "¦", "if x:\nwhile y:\na\n", "if x:\n  while y:\n    a\n    ¦"],
    ["a block with a comment", script, "if x: # why¦\n  a", "\n", "if x: # why\n  ¦\n  a"],
    [
      "words",
      lua,
      "¦",
      "function f()\nif a then\nb()\nelseif c then\nelse\nd()\nend\nend\n",
      "function f()\n  if a then\n    b()\n  elseif c then\n  else\n    d()\n  end\nend\n¦",
    ],
    ["a closer with a tail", lua, "¦", "repeat\nf()\nuntil x\n", "repeat\n  f()\nuntil x\n¦"],
    [
      "a closer below a mistake",
      lua,
      "do¦",
      "\nif y thne\nend\nend",
      "do\n  if y thne\n  end\nend¦",
    ],
    ["a closer of an outer bracket", json, "¦", '{\n"a": [\n1\n}', '{\n  "a": [\n    1\n}¦'],
    ["a name that begins as a closer", lua, "do¦\nend", "\nending", "do\n  ending¦\nend"],
    ["no line of a string", lua, "do\n  x = [[\na¦]]\nend", "\n", "do\n  x = [[\na\n¦]]\nend"],
    [
      "a grammar with no rules",
      flat,
      "¦",
      "while a do\nif b then\nc\nelse\nc\nfi\nod",
      "while a do\n  if b then\n    c\n  else\n    c\n  fi\nod¦",
    ],
    ["a lexer's brackets", lisp, "¦", "(a\n(b\nc)\n)", "(a\n  (b\n    c)\n)¦"],
  ])("%s", (_name, parser, text, keys, expected) =>
    expect(shown(typed(stateOf(parser, text), keys))).toBe(expected),
  );

  test.each([
    [lua, "do\nlocal t = {\n1,\n}\n     end", "do\n  local t = {\n    1,\n  }\nend"],
    [script, "if a:\n     b\n     c\nd", "if a:\n     b\n     c\nd"],
  ])("of a whole text, %#", (parser, text, expected) => {
    const state = stateOf(parser, text);
    expect(indentRange(state, 0, text.length).apply(state.doc).toString()).toBe(expected);
  });
});

test.each([
  ["turtle", turtle, "# a"],
  ["GraphQL", graphql, "# a"],
  ["INI", ini, "# a"],
  ["Lua", lua, "-- a"],
  ["script", script, "# a"],
  ["SQL", sql, "-- a"],
  ["TOML", toml, "# a"],
  ["only blocks", flat, "(* a *)"],
  ["a pattern", lisp, ";; a"],
  ["JSON, which has none", json, "a"],
])("a comment toggles: %s", (_name, parser, expected) => {
  const commented = after(toggleComment, stateOf(parser, "a"));
  expect(commented.doc.toString()).toBe(expected);
  expect(after(toggleComment, commented).doc.toString()).toBe("a");
});

test.each([
  [json, '["a]", 1]', 8],
  [lua, "(f --[[ ) ]] ())", 15],
  [toml, '[a.")]"]', 7],
  [lisp, '(a ")" (b))', 10],
])("a bracket matches none in a string or a comment, %#", (parser, text, closer) => {
  const state = stateOf(parser, text);
  expect(matchBrackets(state, 0, 1)).toMatchObject({ matched: true, end: { from: closer } });
  expect(matchBrackets(state, closer + 1, -1)).toMatchObject({ matched: true, end: { from: 0 } });
});

describe("what closes itself", () => {
  test.each([
    ["JSON", json, '[{"'],
    ["CSV", csv, '"'],
    ["arithmetic", math, "("],
    ["Lua", lua, "([{\"'"],
    ["TOML", toml, "[{\"'"],
    ["a language whose names hold primes", flat, ""],
  ])("%s", (_name, parser, expected) => {
    const closing = [..."([{\"'"].filter((key) =>
      insertBracket(stateOf(parser, "", closeBrackets()), key),
    );
    expect(closing.join("")).toBe(expected);
  });

  test.each([
    [json, '["hi!¦]'],
    [toml, 'a = "hi!¦\nb = 1'],
    [toml, 'a = ["hi!¦]'],
    [lua, 'f("hi!¦)'],
    [csv, 'a,"hi!¦'],
  ])("not the quote that ends a string, %#", (parser, text) =>
    expect(insertBracket(stateOf(parser, text, closeBrackets()), '"')).toBeNull(),
  );
});

describe("a word that is valid where it stands heads the completions", () => {
  test.each([
    [script, "fn f():\n  return n¦", ["n", "nil", "not"]],
    [sql, "SELECT a FROM customers c¦", ["c", "CROSS"]],
    [sql, "SELECT a FROM t WHERE a = 1 or¦", ["or", "ORDER"]],
    [lua, "if a then else¦ end", ["else", "elseif"]],
    [turtle, "le¦ft 1", ["le", "left"]],
  ])("%#", (parser, text, [first, ...others]) => {
    const [head, ...rest] = completionsIn(stateOf(parser, text), false).options;
    expect(head).toMatchObject({ label: first, isAsTyped: true });
    expect(rest.map(({ label }) => label).sort()).toEqual(others);
  });

  test("and one that is not does not", () => {
    const { options } = completionsIn(stateOf(sql, "SELECT a FROM t WHERE a = 1 ord¦"), false);
    expect(options.map(({ label }) => label)).toEqual(["ORDER"]);
  });
});

test("a grammar sees \\n, whatever the editor's line separator", () => {
  const state = stateOf(seq("a", "\n", "b"), "a\r\nb", EditorState.lineSeparator.of("\r\n"));
  expect(syntaxDocument(state)).toMatchObject({ text: "a\nb", errors: [] });
});

test("a comment before a script's first statement, and all of a quoted field, are coloured", () => {
  expect(styled(stateOf(script, "# one\na # two\n"), "comment")).toEqual(["# one", "# two"]);
  expect(styled(stateOf(csv, 'a,"b"\n'), "string").join("")).toBe(`"b"`);
});

test("a table of TOML folds", () => {
  expect(foldsIn(stateOf(toml, "[a]\nb = 1\n\n[[c]]\nd = 2\n"))).toEqual([
    "[a]…\n\n[[c]]\nd = 2\n",
    "[a]\nb = 1\n\n[[c]]…\n",
  ]);
});
