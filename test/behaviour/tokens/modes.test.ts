import { expect, test } from "@jest/globals";
import { alt, lazy, seq } from "pipeparse";
import { between, many, reparse, sepBy } from "pipeparse/combinators";
import { complete, sample } from "pipeparse/inspect";
import { lexer } from "pipeparse/tokens";
import { error, refuses, value } from "../../support/verdict.js";

const { tokenize, token } = lexer(
  {
    name: /[a-z]+/,
    tick: { match: "`", push: "template" },
    open: { match: "{", push: "main" },
    close: { match: "}", pop: true },
  },
  {
    skip: /\s+/,
    modes: {
      template: {
        text: /[^`$]+/,
        hole: { match: "${", push: "main" },
        tick: { match: "`", pop: true },
      },
    },
  },
);
const shown = (input) =>
  value(tokenize, input).map(({ kind, text }) => (/name|text/.test(kind) ? text : kind));

test("a template string has its own rules, in which nothing is skipped", () => {
  expect(shown("a ` b ${ { c } `d` } e` f")).toEqual([
    "a",
    "tick",
    " b ",
    "hole",
    "open",
    "c",
    "close",
    "tick",
    "d",
    "tick",
    "close",
    " e",
    "tick",
    "f",
  ]);
});

test("each run starts in the main mode, which a pop never leaves", () => {
  expect(shown("`a b")).toEqual(["tick", "a b"]);
  expect(shown("} a b")).toEqual(["close", "a", "b"]);
});

test("errors point into the text, and the tools follow", () => {
  const template = alt(
    token("text"),
    lazy(() => expression).pipe(between(token("hole"), token("close"))),
  ).pipe(many(), between(token("tick")));
  const expression = alt(token("name"), template);
  const program = tokenize.pipe(reparse(expression));
  expect(error(program, "`a ${b")).toBe('6-6 expected "}", found end of input');
  expect(error(program, "`a $")).toBe('3-4 expected token, found "$"');
  expect(complete(program, "`a ${b ").map(({ text }) => text)).toContain("}");
  expect(sample(program, { count: 30 }).filter((text) => !program.parse(text).ok)).toEqual([]);
});

test("a kind that is skipped in the main mode is kept in another", () => {
  const modes = { quoted: { space: " ", quote: { match: "'", pop: true } } };
  const { tokenize, token } = lexer(
    { space: " ", quote: { match: "'", push: "quoted" } },
    { skip: ["space"], modes },
  );
  const parser = tokenize.pipe(
    reparse(seq(token("quote"), token("space").pipe(sepBy(seq())), token("quote"))),
  );
  expect(value(parser, " '  ' ")[1]).toHaveLength(2);
});

test("bad modes are refused", () => {
  refuses(() => lexer({ a: { match: "a", push: "b" } }), 'pushes "b", which is no mode');
  refuses(() => lexer({ a: { match: "a", push: "main", pop: true } }), "both push and pop");
  refuses(() => lexer({ a: "a" }, { modes: { main: { b: "b" } } }), 'the mode "main"');
  refuses(() => lexer({ a: "a" }, { modes: { b: {} } }), "has no rules");
  refuses(() => lexer({ a: { push: "main" } }), "must be a string or a RegExp");
});
