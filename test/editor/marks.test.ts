import { describe, expect, test } from "@jest/globals";
import { openDocument } from "pipeparse/editor";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { rangeOfError } from "../../src/editor/error-range.js";
import { foldsOf } from "../../src/editor/folding.js";

describe("rangeOfError", () => {
  test.each([
    ["a hole", lua, "x = \nlocal y", "x =«» \nlocal y"],
    ["a misspelt keyword", sql, "SELECT a FORM t", "SELECT a «FORM» t"],
    ["one that a recover would skip", script, "whlie x:\n  y\n", "«whlie» x:\n  y\n"],
    ["a missing comma", json, "[1\n\n 2]", "[«1»\n\n 2]"],
    [
      "a missing closer, before a comment",
      lua,
      "do\n  if x then\n    y = 1 -- c\n  g()\nend",
      "do\n  if x then\n    y = «1» -- c\n  g()\nend",
    ],
    ["all of a flag", json, "[1 🇳🇴]", "[1 «🇳🇴»]"],
    ["an empty text", json, "", "«»"],
  ])("%s", (_name, parser, text, expected) => {
    const document = openDocument(parser, text, { ignoreRecover: true });
    const marked = document.errors
      .map((error) => rangeOfError(document, error))
      .map(({ from, to }) => `${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`);
    expect(marked).toEqual([expected]);
  });
});

test.each(["\n", "\r\n"])("foldsOf gives each fold, where lines end in %j", (lineBreak) => {
  const text = "do\n  f {\n    1,\n  }\nend\n".replaceAll("\n", lineBreak);
  const folded = foldsOf(openDocument(lua, text)).map(({ from, to }) =>
    `${text.slice(0, from)}…${text.slice(to)}`.replaceAll("\r", ""),
  );
  expect(folded).toEqual(["do…end\n", "do\n  f {…}\nend\n"]);
});
