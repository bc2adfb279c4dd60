import { describe, expect, test } from "@jest/globals";
import {
  alt,
  custom,
  digit,
  integer,
  keyword,
  not,
  oneOf,
  optWhitespace,
  regexp,
  seq,
  skipPast,
  skipUntil,
  string,
  trivia,
} from "pipeparse";
import { bytes, uint } from "pipeparse/binary";
import { chain, hidden, label, lexeme, many, map, optional, recover } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { complete } from "pipeparse/inspect";
import { examples } from "./support.js";

const { json, script, sql } = examples;
const tok = lexeme(trivia({ line: "//" }));
const word = (text, options) => tok(keyword(text, options));
const name = tok(regexp(/[a-z]+/).pipe(label("name")));

/** Labels in angle brackets; `@from` where it is before the cursor. */
const offered = (parser, input) =>
  complete(parser, input).map(
    ({ text, kind, from }) =>
      (kind === "label" ? `<${text}>` : text) + (from < input.length ? `@${from}` : ""),
  );

const declaration = seq(
  word("public").pipe(optional()),
  word("static").pipe(optional()),
  alt(word("class"), word("enum")),
);

describe.each([
  ["closures", declaration],
  ["compiled", declaration.pipe(compile())],
])("optional public, optional static, then class or enum, on %s", (_engine, parser) => {
  test("after `public `", () => {
    expect(complete(parser, "public ")).toEqual(
      ["static", "class", "enum"].map((text) => ({ text, kind: "literal", from: 7 })),
    );
  });

  test("after `public st`", () => {
    expect(complete(parser, "public st")).toEqual([{ text: "static", kind: "literal", from: 7 }]);
  });

  test.each([
    ["", ["public", "static", "class", "enum"]],
    ["public", []],
    ["public ST", []],
    ["public x", []],
    ["public // a comment ", []],
    ["public // a comment\ne", ["enum@20"]],
    ["enum public ", []],
    ["class ", []],
  ])("after %j", (input, expected) => {
    expect(offered(parser, input)).toEqual(expected);
  });
});

test("finishes a word in any case where the literal allows that", () => {
  expect(offered(word("select", { ignoreCase: true }), "SEl")).toEqual(["select@0"]);
});

test("finishes punctuation, and a literal of several words", () => {
  expect(offered(seq(name, alt("<=", "<"), digit()), "a <")).toEqual(["<=@2", "<digit>"]);
  expect(offered(string("order by"), "order b")).toEqual(["order by@0"]);
});

test("offers nothing that would join the word before it", () => {
  const parser = seq(word("let"), name, alt(tok("="), word("in")));
  expect(offered(parser, "let")).toEqual([]);
  expect(offered(parser, "let a")).toEqual(["<name>@4", "="]);
  expect(offered(parser, "let a ")).toEqual(["=", "in"]);
});

test("a label stands for its parser at its start, and yields to a word once one is begun", () => {
  const value = alt(word("true"), seq("(", integer(), ")")).pipe(label("value"));
  expect(offered(value, "")).toEqual(["<value>"]);
  expect(offered(value, "t")).toEqual(["true@0"]);
  expect(offered(value, "(")).toEqual(["<integer>"]);
});

test("leaves out what is hidden or forbidden", () => {
  const parser = seq(not("no"), alt(seq("debug", "!").pipe(hidden()), "do"));
  expect(offered(parser, "")).toEqual(["do"]);
  expect(offered(parser, "d")).toEqual(["do@0"]);
  expect(offered(parser, "n")).toEqual([]);
  expect(offered(parser, "debug")).toEqual(["!"]);
});

test("knows characters, patterns and parsers made at run time", () => {
  expect(offered(alt(oneOf('"\n'), /x+/), "")).toEqual(
    expect.arrayContaining(['"', "\n", "</x+/>"]),
  );
  expect(
    offered(
      custom(() => ({ expected: "colour" })),
      "",
    ),
  ).toEqual(["<colour>"]);
  const element = seq("<", /\w+/, ">").pipe(chain(([, tag]) => `</${tag}>`));
  expect(offered(element, "<b></")).toEqual(["</b>@3"]);
});

test("lets through only what a callback throws on the user's own text", () => {
  const known = regexp(/[^;]*/).pipe(
    map((text) => {
      if (text.trim()) throw new Error("unknown");
    }),
  );
  expect(offered(seq(known, ";"), " ")).toEqual([";"]);
  expect(() => complete(seq(known, ";"), "x")).toThrow("unknown");
});

describe("with recovery", () => {
  const statement = seq(word("let"), name, tok("="), alt(word("true"), word("false")));

  test("goes on past earlier errors", () => {
    const program = seq(
      seq(statement, ";").pipe(recover(skipPast(";"), () => null)),
      optWhitespace(),
    ).pipe(many());
    expect(offered(program, "let = ; let a = ")).toEqual(["true", "false"]);
    expect(offered(program, "let = ; l")).toEqual(["let@8"]);
    expect(offered(program, "let = ;")).toEqual(["let"]);
    expect(offered(program, "let = ")).toEqual([]);
  });

  test("does not recover from the cursor itself", () => {
    const program = seq(statement.pipe(recover(skipUntil(";"), () => null)), tok(";")).pipe(many());
    expect(offered(program, "let a = ")).toEqual(["true", "false"]);
    expect(offered(program, "let a = tr")).toEqual(["true@8"]);
  });
});

describe("in a sql query", () => {
  test.each([
    ["", ["SELECT"]],
    ["sel", ["SELECT@0"]],
    ["SELECT a FROM t ORDER", []],
    ["SELECT a FROM ", ["<table>"]],
    ["SELECT a FROM t ORDER ", ["BY"]],
    ["SELECT a FROM t LEFT ", ["OUTER", "JOIN"]],
    ["SELECT a FROM t LEFT jo", ["JOIN@21"]],
    ["SELECT a FROM t WHERE a !", ["!=@24"]],
    ["SELECT a FROM t -- wh", []],
    ["SELECT 'fr", []],
  ])("after %j", (input, expected) => {
    expect(offered(sql, input)).toEqual(expected);
  });

  test("offers the clauses that may still come", () => {
    const next = offered(sql, "SELECT a FROM t WHERE a = 1 ");
    expect(next).toEqual(expect.arrayContaining(["GROUP", "ORDER", "LIMIT", ";"]));
    expect(next).not.toContain("WHERE");
  });

  test("finishes a keyword that so far reads as a name", () => {
    const words = offered(sql, "SELECT a FROM t wh").filter((each) => each.includes("@"));
    expect(words).toEqual(["WHERE@16", "<alias>@16"]);
  });
});

test("works in JSON", () => {
  expect(offered(json, '{"a": [1')).toEqual([",", "]"]);
  expect(offered(json, '{"a": nu')).toEqual(["null@6"]);
  expect(offered(json, "{")).toEqual(["<string>", "}"]);
});

test("works at the start of an indented line, after an error", () => {
  const before = "x = * 2\nwhile x:\n    ";
  expect(offered(script, before)).toContain("<statement>");
  expect(offered(script, before + "bre")).toContain(`break@${before.length}`);
});

test("lists what comes after some bytes", () => {
  expect(offered(seq(uint(8), bytes("PNG")), Uint8Array.of(1))).toEqual(["PNG"]);
});

test("finishes a byte literal that was begun", () => {
  const request = seq(alt(bytes("GET"), bytes("POST"), bytes("PUT")), bytes(" HTTP"));
  const after = (text) => offered(request, new TextEncoder().encode(text));
  expect(after("P")).toEqual(["POST@0", "PUT@0"]);
  expect(after("PO")).toEqual(["POST@0"]);
  expect(after("PUT")).toEqual([" HTTP"]);
  expect(after("PUT H")).toEqual([" HTTP@3"]);
  expect(after("PX")).toEqual([]);
  expect(offered(bytes([0xca, 0xfe]), Uint8Array.of(0xca))).toEqual(["<0xca 0xfe>@0"]);
});
