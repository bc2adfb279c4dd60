import { describe, expect, test } from "@jest/globals";
import * as P from "pipeparse";
import { uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { repair } from "pipeparse/editor";
import { complete, lint, toEbnf, trace } from "pipeparse/inspect";
import { parseStream } from "pipeparse/stream";
import { graphql } from "../../../examples/graphql/index.js";
import { json } from "../../../examples/json.js";
import { script } from "../../../examples/script/index.js";
import { sql } from "../../../examples/sql/index.js";
import { toml } from "../../../examples/toml/index.js";
import { withFixes } from "../../support/fixes.js";
import { refuses, settled } from "../../support/verdict.js";

const token = C.lexeme(P.trivia({ line: "//", block: ["/*", "*/"] }));
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));
const statement = P.seq(token(P.keyword("let")), name, token("="), token(P.integer())).pipe(
  C.skip(token(";")),
  C.mark({ trim: true }),
);
const program = statement.pipe(C.many());

/** The text with its fixes made, and how many errors it had. */
function mended(grammar, text, options?) {
  const result = settled(grammar.pipe(repair()), text, options);
  const { message, span } = grammar.parse(text, options).error;
  expect(result.error).toMatchObject({ message, span });
  expect(result).toHaveProperty("recovered");
  const fixed = withFixes(text, result.errors);
  expect(grammar.parse(fixed, options).error).toBeUndefined();
  return [fixed, result.errors.length];
}

test("valid input parses as before", () => {
  expect(settled(json.pipe(repair()), "[1]")).toStrictEqual({ ok: true, value: [1] });
});

describe("one slip gives one error", () => {
  test.each([
    [json, "[1 2]", "[1, 2]"],
    [json, "[1, 2]]", "[1, 2]"],
    [graphql, "type A { a: Int }}", "type A { a: Int }"],
    [json, "[1,,2]", "[1,2]"],
    [json, '{"a" 1}', '{"a": 1}'],
    [json, '{"a": tru}', '{"a": true}'],
    [json, '{"a": 1, "b": [2}', '{"a": 1, "b": [2]}'],
    [json, '{"a": 1, 2, 3]}', '{"a": [1, 2, 3]}'],
    [json, '{"a: 1, "b": 2}', '{"a": 1, "b": 2}'],
    [json, '["a\\qb"]', '["a\\\\qb"]'],
    [json, '[[{"a": [1', '[[{"a": [1]}]]'],
    [json, "[1, @#$%^&*!?@#$%^&*, 2]", "[1, 2]"],
    [graphql, "inptu A { b: C }", "input A { b: C }"],
    [graphql, "type A { b: C, d: }", "type A { b: C,  }"],
    [toml, "a = 1 b = 2", "a = 1 \nb = 2"],
    [toml, "[a\nb = 2\n", "[a]\nb = 2\n"],
    [toml, "a = 1 oops\n", "a = 1 \n"],
    [sql, "SELECT a FORM t WHERE b", "SELECT a FROM t WHERE b"],
    [sql, "SELECT (a FROM t", "SELECT (a) FROM t"],
    [program, "let a = 1 let b = 2;", "let a = 1; let b = 2;"],
    [P.integer().pipe(C.sepBy(",")), "1,  2", "1,2"],
    [toml, "a =\u00a01", "a =1"],
    [P.seq("a", / +/, "b"), "a\u00a0b", "a b"],
    [program, "a = 1;", "let a = 1;"],
  ])("case %#", (grammar, text, fixed) => {
    const [actual, count] = mended(grammar, text);
    expect([actual.replace(/ +/g, " "), count]).toEqual([fixed.replace(/ +/g, " "), 1]);
  });
});

test("every error is found, with its own message and place", () => {
  const { errors, recovered } = json
    .pipe(repair())
    .parse('[1 2, {"a" 3},\n nul, [4,]]', { source: "a.json" });
  expect(
    errors.map(
      ({ span, message }) =>
        `${span.source}:${span.start.line}:${span.start.column} ${message.split(", found")[1]}`,
    ),
  ).toEqual(['a.json:1:4  "2"', 'a.json:1:12  "3"', 'a.json:2:2  "nul"', 'a.json:2:10  "]"']);
  expect(recovered).toEqual([1, 2, { a: 3 }, null, [4]]);
});

test("the spans of what is recovered point into the real input", () => {
  const text = "lte a = 1;\n??? let b = 2\nlet c = 3;";
  const { recovered } = program.pipe(repair()).parse(text);
  expect(
    recovered.map(({ start, end }) => [start.line, text.slice(start.offset, end.offset)]),
  ).toEqual([
    [1, "lte a = 1;"],
    [2, "let b = 2"],
    [3, "let c = 3;"],
  ]);
});

test("a missing closer points to its opener, and loses no definition", () => {
  const text = "type A {\n  a: Int\n\ntype B {\n  b: Int\n}\n";
  const { errors, recovered } = graphql.pipe(repair()).parse(text);
  expect(recovered.definitions.map(({ name }) => name.value)).toEqual(["A", "B"]);
  expect(errors).toMatchObject([
    { fix: { insert: "\n}" }, related: [{ span: { start: { offset: 7 }, end: { offset: 8 } } }] },
  ]);
  expect(P.formatError(text, errors)).toContain('- this "{" is not closed');
});

test("a missing closer goes where the indentation ends, however late the error", () => {
  const text = 'enum A {\n  ONE\n\n"""\nThe B.\n"""\ntype B implements C & D {\n  b: Int\n}\n';
  expect(mended(graphql, text)).toEqual([text.replace("ONE", "ONE\n}"), 1]);
});

test("a string that the next one's mark closes is mended where it ran on", () => {
  const text =
    'enum A {\n  """\n  First.\n  ONE\n  """\n  It is the second of them.\n  """\n  TWO\n  """\n  Last.\n  """\n  END\n}';
  expect(mended(graphql, text)[1]).toBe(1);
});

test("an item that is half typed costs only itself", () => {
  const rest = "\n}\n" + "type C { d: E }\n".repeat(50);
  for (const typed of ["tags(n: I)", "tags(n: Int, m: [Int]):"])
    expect(mended(graphql, `type A {\n  a: B\n  ${typed}${rest}`)).toEqual([
      expect.stringContaining(rest),
      1,
    ]);
});

describe("a lost name costs its own item, and no part of another", () => {
  const block = P.seq(token(P.keyword("fn")), name, program, token(P.keyword("end"))).pipe(
    C.many(),
  );
  test.each([
    [graphql, "type A {\n  a: B\n}\n", "type : {\n  c: D!\n  e: F!\n}", "\ntype G {\n  h: I\n}\n"],
    [graphql, "type A { a: B } ", "type ! { c: D! }", " type G { h: I j: K }"],
    [
      graphql,
      "enum A {\n  B\n}\n",
      '"""\nThe C.\n"""\ninput : {\n  c: D\n}',
      '\n"The E."\nenum E {\n  F\n  G\n}\n',
    ],
    [
      graphql,
      "type A {\n  a: B\n  ",
      '"The c."\n  : [D!]!',
      '\n  "The e."\n  e: F\n}\ntype G { h: I }',
    ],
    [program, "let a = 1;\n", "let 7 = 2;", "\nlet c = 3;\nlet d = 4;"],
    [block, "fn a\n  let b = 1;\nend\n", "fn 7\n  let c = 2;\nend", "\nfn d\n  let e = 3;\nend\n"],

    [toml, "[a]\nb = 1\n\n", "[]\nc = 2\ng = 3\nb = 4", "\n\n[d]\ne = 4\nf = 5\n"],
    [toml, "a = 1\n", '= ["b", "c"]', "\nd = 2\ne = 3\nf = 4\n"],
    [json, '{\n  "a": 1', ',\n  : {\n    "b": [1, 2]\n  }', "\n}"],
  ])("case %#", (grammar, before, item, after) => {
    const [fixed, count] = mended(grammar, before + item + after);
    expect([fixed.replace(/\s+/g, " "), count]).toEqual([(before + after).replace(/\s+/g, " "), 1]);
  });

  test("but what cannot stand without that item goes with it, as one error", () => {
    const declared = P.variable([]);
    const known = P.seq(name, declared.get()).pipe(
      C.must(([used, all]) => all.includes(used), "unknown"),
    );
    const declaration = P.seq(name, declared.get()).pipe(
      C.combine((added, all) => [...all, added]),
      C.store(declared),
    );
    const lines = P.alt(
      P.seq(token("+"), declaration, token("="), token(P.integer())),
      P.seq(token("!"), known),
    ).pipe(C.many());
    const [fixed, count] = mended(lines, "+ a =\n+ b = 2\n! a\n! b\n");
    expect([fixed.includes("a"), fixed.includes("+ b = 2"), count]).toEqual([false, true, 1]);
  });

  test("nor does a lost keyword take the end of the block above", () => {
    const text = "fn a\n  let b = 1;\nend\nc\n  let d = 2;\nend\n";
    expect(mended(block, text)).toEqual([text.replace("\nc", "\nfn c"), 1]);
  });
});

describe("in a language of blocks and expressions", () => {
  const value = P.lazy(() =>
    P.alt(
      token(P.integer()),
      token(P.quoted()),
      name,
      value.pipe(C.sepBy(token(",")), C.between(token("["), token("]"))),
    ).pipe(C.precedence([["*", "/", "&&"].map((op) => C.infixLeft(token(op), (left) => left))])),
  );
  const item = P.lazy(() =>
    P.alt(
      P.seq(name.pipe(C.must((key) => key !== "taken", "already set")), token("="), value),
      P.seq(P.alt(token(P.keyword("when")), name), body.pipe(C.between(token("{"), token("}")))),
    ),
  );
  const body = item.pipe(C.many());

  test.each([
    ["x {\n a = 1\n b = [2", "x {\n a = 1\n b = [2]\n}"],
    ["x {\n a = 1\n b =", "x {\n a = 1\n \n}"],
    ['x {\n a = 1\n b = "s', 'x {\n a = 1\n b = "s"\n}'],
    ["x {\n a = 1\n // c", "x {\n a = 1\n // c\n}"],
    ["a = [[1", "a = [[1]]"],
  ])("%j, which is being typed, is closed and not deleted", (text, fixed) => {
    expect(mended(body, text)).toEqual([fixed, 1]);
  });

  test.each([
    ["a = [1 2]", "a = [1, 2]"],
    ["a = b & c", "a = b && c"],
    ["a = 1 /* open\nb = 2\n", "a = 1 /* open*/\nb = 2\n"],
    ["a = 1\nres", "a = 1\nres{}"],
    ["a = 1\ntaken = 2\nb = 3\n", "a = 1\n\nb = 3\n"],
  ])("%j gets no operator or name by guess", (text, fixed) => {
    expect(mended(body, text)).toEqual([fixed, 1]);
  });
});

test("slips on lines in a row are errors of their own", () => {
  const text = "let a 1;\nlet b = 2;\nc = 3;\nlet d = = 4;\nlet e = 5;\n";
  expect(mended(program, text)).toEqual([
    "let a= 1;\nlet b = 2;\nlet c = 3;\nlet d =  4;\nlet e = 5;\n",
    3,
  ]);
  expect(mended(toml, "a = 1\nb = oops oops\nc = no no no\nd = 4\ne = 5\nf = 6\n")[1]).toBe(2);
});

test("a new bracket gets no credit for the later slips that it happens to take in", () => {
  const text =
    "enum enum A {\n  B\n}\nenum C {\n  D\n}\ntype E {\n  f G\n}\ntype H {\n  i: J!\n}\n";
  expect(mended(graphql, text)[1]).toBe(2);
});

test("each bracket that its indentation shows to be left open is an error", () => {
  const list = P.lazy(() => P.alt(name, list).pipe(C.many(), C.between(token("("), token(")"))));
  const text = "(a\n  (b c)\n(d e)\n(f\n  g\n(h i j k l)\n";
  const { errors, recovered } = list.pipe(C.many(), repair()).parse(text);
  expect(errors.map(({ related }) => related[0].span.start.line).sort()).toEqual([1, 4]);
  expect(recovered).toEqual([["a", ["b", "c"]], ["d", "e"], ["f", "g"], [..."hijkl"]]);
});

test("a bad line is not hidden in a long string that runs to another", () => {
  const rest = "b = 1\nc = 2\nd = '''x'''\ne = 3\n";
  expect(mended(toml, "a = 'p'\n= = 'a long value'\n" + rest)).toEqual([
    expect.stringContaining(rest),
    1,
  ]);
});

test("a missing semicolon reads as help to insert it", () => {
  const text = "let a = 1\nlet b = 2;";
  expect(P.formatError(text, program.pipe(repair()).parse(text).errors)).toContain(
    '= help: insert ";" at 1:10',
  );
});

test.each([
  [json, '[\n"a",\n"b,\n"c",\n"d"\n]', (value) => value.at(-1) === "d" && value.length === 4],
  [program, "let a = 1; /* note\nlet b = 2;\nlet c = 3;", (value) => value.length === 3],
  [
    graphql,
    '"""\nAn A.\ntype A { a: Int }\ntype B { b: Int }\n',
    (value) => value.definitions.length === 2,
  ],
  [
    graphql,
    '"""\nAn A.\ntype A { a: Int }\n"""\nThe B, of course.\n"""\ntype B { b: Int }\n',
    (value) => value.definitions.length === 2,
  ],
  [sql, "SELECT 'a\nFROM t\nWHERE b", (value) => value.where !== null],
])("an unclosed string or comment does not cost the rest: %#", (grammar, text, keepsRest) => {
  expect(mended(grammar, text)[1]).toBe(1);
  expect(keepsRest(grammar.pipe(repair()).parse(text).recovered)).toBe(true);
});

test("a check's error is mended too, and so are errors that a lexer's hid", () => {
  expect(toml.pipe(repair()).parse("a = 1\nb = 2\na = 3\nc = [4\n").recovered).toMatchObject({
    b: 2,
    c: [4],
  });
  const text = "SELECT a,, b FROM some_table WHERE c = 1 AND d = 2 AND e ? = 3";
  expect(mended(sql, text)[1]).toBe(2);
});

test("a line is put at an indentation that is open", () => {
  const lines = P.seq(P.letter(), P.seq(":", P.digit().pipe(C.block())).pipe(C.optional())).pipe(
    C.block(),
  );
  expect(mended(lines, "a:\n    1\n  2\nb")).toEqual(["a:\n    1\n    2\nb", 1]);
});

test("a recover goes first, and its errors have no fix", () => {
  const item = P.integer().pipe(
    C.skip(";"),
    C.recover(P.skipPast(";"), () => null),
  );
  const { errors, recovered } = settled(
    item.pipe(C.many(), C.between("[", "]"), repair()),
    "1;x;3;]",
  );
  expect([recovered, errors.map(({ fix }) => fix?.insert)]).toEqual([
    [1, null, 3],
    ["[", undefined],
  ]);
  const text = "a = \nb = 2\n";
  expect(script.pipe(repair()).parse(text)).toEqual(script.parse(text));
});

test("it keeps to the options of parse", () => {
  expect(mended(json, "x;[1 2] y", { start: 2, prefix: true })).toEqual(["x;[1, 2] y", 1]);
  expect(mended(json, "\ufeff1, 2]")).toEqual(["\ufeff[1, 2]", 1]);
  expect(mended(json, "\ufeff1", { keepBom: true })[1]).toBe(1);
  const many = json
    .pipe(repair())
    .parse(`[${'{"a": [0, 0, 0, 0 1], "b": 2},'.repeat(5)}0]`, { maxErrors: 2 });
  expect([many.errors.length, many.truncated, many.recovered.length]).toEqual([2, true, 6]);
});

test("without any text that passes, there is no recovered", () => {
  for (const grammar of [P.integer(), P.fail("nothing")])
    expect(grammar.pipe(repair()).parse("x")).toEqual(grammar.parse("x"));
  const deep = json.pipe(repair()).parse("[[[[1", { maxDepth: 3 });
  expect([deep.errors.length, deep.error.kind, "recovered" in deep]).toEqual([1, "limit", false]);
});

test("a callback that throws on a text that is only tried does no harm", () => {
  const strict = P.regexp(/[\d,]*/).pipe(
    C.tryMap((text) => BigInt(text)),
    C.between("(", ")"),
  );
  expect(strict.pipe(repair()).parse("(12;3)").errors).toHaveLength(1);
});

test("the tools and the compiler see through it", () => {
  const grammar = json.pipe(repair());
  expect(grammar.pipe(compile()).parse("[1 2]").recovered).toEqual([1, 2]);
  expect(trace(grammar, "[1 2]").result.recovered).toEqual([1, 2]);
  expect([lint(grammar), toEbnf(grammar), complete(grammar, "[t")]).toEqual([
    [],
    toEbnf(json),
    complete(json, "[t"),
  ]);
});

test("it is refused for bytes and in a stream", () => {
  refuses(() => uint(8).pipe(repair()), "repair needs a grammar of text");
  refuses(
    () =>
      P.lazy(() => uint(8))
        .pipe(repair())
        .parse(Uint8Array.of()),
    "repair needs a grammar of text",
  );
  refuses(() => parseStream(json.pipe(repair()), []), "repair cannot be used in a stream");
});

test("a mend that would make the grammar take exponential time is given up", () => {
  let reads = 0;
  const opener = P.string("(").pipe(C.must(() => ++reads < 5e6, "too many reads"));
  const nested = P.lazy(() => P.alt(P.seq(opener, nested, ")"), P.seq(opener, nested, "]"), "x"));
  // The text fails at once, but with its first character mended it would not.
  const { errors } = nested.pipe(repair()).parse("?" + "(".repeat(40));
  expect(errors[0].span.start.offset).toBe(0);
  expect(reads).toBeLessThan(5e6);
});
