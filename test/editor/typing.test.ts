// Text that is being typed: lines that stop short, blocks that are still open, and slips beside them.
import { readFileSync } from "node:fs";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument, repair } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import { withFixes } from "../support/fixes.js";
import { luaTokens } from "./grammars/lua-tokens.js";
import { nodesOf, styled } from "./support.js";

const sample = (name) => readFileSync(`examples/samples/${name}`, "utf8");
const open = (grammar, text) => openDocument(grammar, text, { ignoreRecover: true });
const missingIn = (document) =>
  nodesOf(document).flatMap(({ missing, name }) => (missing ? name : []));
const lostIn = (document) =>
  nodesOf(document).flatMap((node) => (node.kind === "error" && node.text) || []);

function fixed(grammar, text) {
  const { errors } = open(grammar, text);
  return [withFixes(text, errors), errors.length];
}

/** A document of the text before `¦` and after it, and the completions there. */
function completions(grammar, marked, options?) {
  const document = openDocument(grammar, marked.replace("¦", ""), options);
  return document.complete(marked.indexOf("¦")).map(({ text }) => text);
}

const token = C.lexeme(P.trivia({ line: "//" }));
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));
const pairs = P.seq(name, P.ignore(token("=")), token(P.integer())).pipe(C.named("Pair"), C.many());
const word = (text) => token(P.keyword(text));

describe("a line that stops short", () => {
  const text = "local x = f(a, {b = \nfunction m.find(s)\n  return s\nend";

  test.each([lua, luaTokens])("is one error, and costs no sound line: %#", (grammar) => {
    const document = open(grammar, text);
    expect(document.errors).toMatchObject([{ hole: { offset: 19, name: "expression" } }]);
    expect([missingIn(document), lostIn(document)]).toEqual([["expression", "}", ")"], []]);
    expect(document.find("Table").map((node) => node.text)).toEqual(["{b ="]);
    expect(nodesOf(document).map((node) => node.text)).toContain(text.slice(21));
    expect(withFixes(text, document.errors)).toBe(text.replace("b =", "})"));
  });

  test("keeps its neighbours' values, and has a hole in a document", () => {
    const lines = "a = 1\nb = \nc = 3";
    const { recovered, errors } = pairs.pipe(repair()).parse(lines);
    expect(recovered).toEqual([
      ["a", 1],
      ["c", 3],
    ]);
    expect(errors).toMatchObject([
      { hole: { offset: 9, name: "integer" }, fix: { from: 6, to: 9, insert: "" } },
    ]);
    expect(P.formatError(lines, errors)).toMatch(/= help: integer is missing at 2:4$/);
    const [, unfinished] = open(pairs, lines).find("Pair");
    expect(unfinished.children.at(-1)).toMatchObject({
      kind: "error",
      missing: true,
      name: "integer",
      from: 9,
      to: 9,
    });
  });

  test("is not finished by the next command", () => {
    const turtle = P.seq(P.alt(word("forward"), word("left")), token(P.integer())).pipe(C.many());
    const document = open(turtle, "forward\nleft 90");
    expect([document.errors[0].hole, lostIn(document)]).toEqual([
      { offset: 7, name: "integer" },
      [],
    ]);
  });

  test.each([
    [lua, "t = {\n  b = obj.\n}", ["name"], "."],
    [lua, "t = {\n  c = obj.run(x\n}", [")"], "("],
    [lua, 'print("hel\nx = 1', ['"', ")"], "hel"],
    [lua, "for i\nx()", ["in", "expression", "do", "end"], "for"],
    [script, "if n > 1 and not \n  x = 1\n", ["expression", ":"], "not"],
    [script, "if x: # why\n", ["statement"], "# why"],
    [script, "x = 1\nfn\n  y = 2\n", ["name", "(", ")", ":"], "fn"],
    [json, '{\n  "a"\n    "b": 1\n  }\n}', [":", "{"], '"a"'],
    [sql, "SELECT a,\n  max(\nFROM t", [")"], "("],
  ])("keeps what was typed, with its colours: %#", (grammar, typed, missing, coloured) => {
    const document = open(grammar, typed);
    expect([document.errors.length, missingIn(document), lostIn(document)]).toEqual([
      1,
      missing,
      [],
    ]);
    expect(styled(document).map((each) => each.replace(/:\w+$/, ""))).toContain(coloured);
  });

  test("borrows a name where a check knows only some", () => {
    const known = name.pipe(C.must((text) => text === "red", "unknown"));
    const colours = P.seq(word("use"), known, token(";")).pipe(C.many());
    expect(missingIn(open(colours, "use red;\nuse\nuse red;"))).toEqual(["name", ";"]);
  });

  test("hides no error further inside its item", () => {
    const typed = "if\n  f(1 2)\nend\ng()";
    const { errors, recovered } = lua.pipe(repair()).parse(typed.replace("if", "if then"));
    expect(errors.map(({ found, hole }) => [found, hole.name])).toEqual([
      ['"then"', "expression"],
      ['"2"', "expression"],
    ]);
    expect(recovered.body).toHaveLength(1);
  });

  test("is never what nodeAt gives", () => {
    const document = open(lua, "f(a, {b =");
    for (let offset = 0; offset <= 9; offset++)
      expect(document.nodeAt(offset).missing).toBeUndefined();
  });
});

describe("neighbouring slips", () => {
  test.each([
    ["[tru, tru]", "[true, true]", 2],
    ["{'a': 1}", '{"a": 1}', 1],
    ["{“a”: 'b'}", '{"a": "b"}', 2],
    ["[1 2 3 4]", "[1, 2, 3, 4]", 3],
  ])("%s are mended one by one", (text, right, count) => {
    expect(fixed(json, text)).toEqual([right, count]);
  });

  test.each([
    [sql, "SELECT a FROM t WHERE b NOT ( LIKE '%@c' AND d IN ('e', 'f')"],
    [lua, "local mode = is_bin and = or ''"],
    [sql, "- The best customers of the year.\nSELECT a FROM t"],
    [toml, "a = 1979-05-27 07:see:00Z\nb = 1\n"],
  ])("are not made out of one, by a new string, comment or table: %#", (grammar, text) => {
    expect(fixed(grammar, text)[1]).toBe(1);
  });

  test("do not use up the search, however many they are", () => {
    const item = JSON.stringify({ text: "x".repeat(170), list: [1, 2, 3] });
    const { errors, recovered } = json
      .pipe(repair())
      .parse(`[${Array(401).fill(item).join("\n")}]`, { maxErrors: 1000 });
    expect([
      new Set(errors.map(({ fix }) => fix.insert + (fix.to - fix.from))),
      recovered.length,
    ]).toEqual([new Set([",0"]), 401]);
  });
});

describe("a bracket", () => {
  const item = P.lazy(() =>
    P.alt(P.seq(name, token(";")), P.seq(name, body.pipe(C.between(token("{"), token("}"))))),
  );
  const body = item.pipe(C.many());

  test("is closed once, and never in a comment", () => {
    expect(fixed(body, "f {\n  g {\n    a; // c\n  h;\n")).toEqual([
      "f {\n  g {\n    a; // c\n  }\n  h;\n}\n",
      2,
    ]);
  });

  test.each([lua, luaTokens])("is closed where its indentation ends: %#", (grammar) => {
    const text = "do\n  if x then\n    f()\n  g()\nend";
    expect(fixed(grammar, text)).toEqual([text.replace("f()", "f()\n  end"), 1]);
    expect(open(grammar, text).errors[0].related).toMatchObject([
      { message: 'this "if" is not closed' },
    ]);
  });

  test("is closed after its last clause", () => {
    const text = "if a then\r\n\tif b then\r\n\t\tf()\r\n\telse\r\n\t\tg()\r\nend";
    expect(fixed(lua, text)).toEqual([text.replace("g()", "g()\r\n\tend"), 1]);
  });

  test("is closed before the separator that ends its line", () => {
    const text = sample("json.json");
    expect(fixed(json, text.replace("5.32 }", "5.32"))).toEqual([
      text.replace("5.32 }", "5.32}"),
      1,
    ]);
  });

  test("is closed where a line is less deep than its first, though deeper than its head", () => {
    const text =
      "SELECT a FROM t\nWHERE b IN (\n    1,\n    2\n  AND (\n    c > 3\n  )\nORDER BY a";
    expect(fixed(sql, text)).toEqual([text.replace("2", "2\n)"), 1]);
  });

  test("is closed above a deeper line, sooner than text is lost", () => {
    const text = "SELECT a FROM (\n  SELECT b FROM t\n  GROUP BY c\n  AS u;";
    expect(fixed(sql, text)).toEqual([text.replace("BY c", "BY c\n)"), 1]);
  });

  test("loses a closer too many", () => {
    expect(fixed(lua, "do\n  f()\n  end\nend")).toEqual(["do\n  f()\n  \nend", 1]);
  });
});

test("a token goes straight after the one before it, ahead of a comment", () => {
  expect(fixed(lua, "if x -- why\n  f()\nend")).toEqual(["if x then -- why\n  f()\nend", 1]);
});

test.each([
  [toml, "toml.toml", 'winter."""', "winter."],
  [sql, "sql.sql", "'cancelled'", "'cancelled"],
])("an open string does not pair with a later one: %#", (grammar, file, closed, left) => {
  expect(fixed(grammar, sample(file).replace(closed, left))).toEqual([sample(file), 1]);
});

test.each([
  [json, "[1 2, fa¦]", "false"],
  [script, "if a:\n  b\nel¦", "else"],
  [lua, "x = 1 2\nf(a, {b = ni¦\ng()", "nil"],
  [lua, "do\n  if x then\n    f()\n  en¦\nend\ng(1 2)", "end"],
])("completion works near an error: %#", (grammar, marked, expected) => {
  expect(completions(grammar, marked)).toContain(expected);
  expect(completions(grammar, marked, { ignoreRecover: true })).toContain(expected);
});

test("ignoreRecover gives a fix where a recover would go first", () => {
  const text = "whlie x:\n  y\n";
  expect(openDocument(script, text).errors[0].fix).toBeUndefined();
  expect(fixed(script, text)).toEqual(["while x:\n  y\n", 1]);
  const { recovered } = script.pipe(repair({ ignoreRecover: true })).parse(text);
  expect(recovered).toMatchObject([{ type: "while" }]);
});

test("a document favours the place of its last edit", () => {
  const document = open(lua, "\nx = 1\ng()").edit({ from: 0, to: 0, insert: "for" });
  expect(document.errors[0].hole.offset).toBe(3);
  expect(document.find("AssignmentOrCall").map(({ text }) => text)).toEqual(["x = 1", "g()"]);
});

describe("however many mends are tried, a key reads its text only a few times", () => {
  let reads = 0;
  const counted = (parser) => parser.pipe(C.must(() => ++reads, "counted"));
  const list = P.lazy(() =>
    P.alt(counted(name), list).pipe(C.many(), C.between(token("("), token(")"))),
  );
  const { tokenize, token: kind } = lexer({ name: /[a-z]+/, "(": "(", ")": ")" }, { skip: /\s+/ });
  const lexed = P.lazy(() =>
    P.alt(counted(kind("name")), lexed).pipe(C.many(), C.between(kind("("), kind(")"))),
  );
  const NAMES = 6000;
  const text = `(\n${"  (ab (cd) ef)\n".repeat(NAMES / 3)})`;

  test.each([
    ["a check", list.pipe(C.must(({ length }) => length, "empty"))],
    ["a chain", list.pipe(C.chain((items) => P.succeed(items.length)))],
    ["a lexer", tokenize.pipe(C.reparse(lexed))],
  ])("inside %s", (_, grammar) => {
    const document = open(grammar, text);
    const at = text.indexOf("cd", text.length / 2);
    for (const insert of ["(", "? ! ", ")"]) {
      reads = 0;
      expect(document.edit({ from: at, to: at, insert }).errors).toHaveLength(1);
      expect(reads).toBeLessThan(3 * NAMES);
    }
  });
});

test("a wide choice costs no trial for each of its keywords", () => {
  const runsFor = (count) => {
    let runs = 0;
    const words = Array.from({ length: count }, (_, i) => word(`k${i}x`));
    const grammar = P.succeed(0).pipe(
      C.must(() => ++runs, "counted"),
      C.next(P.seq(P.alt(...words), token(";")).pipe(C.many())),
    );
    expect(grammar.pipe(repair()).parse("k1x k2x; ? k3x; k4x;; k5x;").errors).toHaveLength(3);
    return runs;
  };
  expect(runsFor(1800)).toBeLessThan(1.5 * runsFor(18));
});

test.each([
  [lua, "lua.lua"],
  [toml, "toml.toml"],
  [sql, "sql.sql"],
])("junk at the end of a line goes as one error: %#", (grammar, file) => {
  const lines = sample(file).split("\n");
  const withEnding = (ending) =>
    lines.map((line, index) => (index === 2 ? line + ending : line)).join("\n");
  expect(fixed(grammar, withEnding(" ?=}"))).toEqual([withEnding(" "), 1]);
});

describe("a subquery that is typed above others", () => {
  const below =
    "\n  (\n    SELECT a, b, c, d FROM some_other_table WHERE a = 1 AND b = 2\n  ) AS t,";
  const after = `${below.repeat(2)}\n  /* the last */ u;`;
  const typed = "(\n    SELECT c.region, count(*) AS orders\n    FROM c\n  ) AS r,";

  test("leaves no mend behind that an earlier key called for, and opens no comment", () => {
    let document = open(sql, `SELECT *\nFROM\n  ${after}`);
    for (const key of typed) {
      const at = document.text.length - after.length;
      document = document.edit({ from: at, to: at, insert: key });
      const lower = styled(document, at + 1, document.text.length);
      expect(lower.filter((each) => each.endsWith(":comment"))).toEqual(["/* the last */:comment"]);
      expect(nodesOf(document).filter((n) => n.kind === "error" && n.text && n.from > at)).toEqual(
        [],
      );
    }
    expect(document.errors).toEqual([]);
  });
});
