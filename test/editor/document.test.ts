import * as P from "pipeparse";
import { uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { openDocument } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { json } from "../../examples/json.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { nodesOf, show, styled } from "./support.js";

const space = P.trivia({ line: "//", block: ["/*", "*/"] });
const token = C.lexeme(space);
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));
const build = () => 0;
const sum = P.alt(token(P.integer()), token(P.quoted()), name).pipe(
  C.precedence([[C.infixLeft(token("+"), build)], [C.infixLeft(token(P.keyword("or")), build)]]),
  C.named("Sum"),
);
const binding = P.seq(token(P.keyword("let")), name, token("="), sum, token(";")).pipe(
  C.named("Let"),
);
const program = space.pipe(C.next(binding.pipe(C.many())));

describe("the tree", () => {
  test.each([
    ["closures", program],
    ["compiled", program.pipe(compile())],
  ])("has the named rules, with space outside them (%s)", (_, parser) => {
    expect(show(openDocument(parser, "\ufeff let a=1 /* b *//**/; // c\n"))).toBe(
      '("\ufeff " Let("let" " " "a" "=" Sum("1") " " comment:"/* b */" comment:"/**/" ";") " " comment:"// c" "\\n")',
    );
  });

  test("names a token by its literal, its label or its kind", () => {
    const names = (parser, text) =>
      nodesOf(openDocument(parser, text)).flatMap((it) => (it.kind === "token" ? it.name : []));
    expect(names(program, 'let a=1+"";')).toEqual("let name = integer + string ;".split(" "));
    expect(names(sql, "select a")).toEqual(["SELECT", "name"]);
  });

  test("leaves out what was only looked at, or given up, or empty", () => {
    const a = P.string("a").pipe(C.named("A"));
    const empty = P.succeed(0).pipe(C.named("Empty"));
    const parser = P.alt(P.seq(a, "!").pipe(C.named("No")), P.seq(P.lookahead(a), empty, a, "?"));
    expect(show(openDocument(parser, "a?"))).toBe('(A("a") "?")');
  });

  test("takes a text() as one token", () => {
    const word = P.letter().pipe(C.many1(), C.text());
    expect(show(openDocument(word.pipe(C.sepBy(",")), "ab,cd"))).toBe('("ab" "," "cd")');
  });

  test("nests a left recursion", () => {
    const list = P.lazy(() => P.alt(P.seq(list, "-", /\d/), /\d/)).pipe(C.named("L"), C.memo());
    expect(show(openDocument(list, "1-2-3"))).toBe('(L(L(L("1") "-" "2") "-" "3"))');
  });

  test("has the rules of a parser of tokens, and what its lexer skipped", () => {
    const { tokenize, token } = lexer({ word: /\w+/, semi: ";" }, { skip: space });
    const item = P.seq(token("word"), token("semi")).pipe(C.named("Item"));
    const parser = tokenize.pipe(C.reparse(item.pipe(C.many())));
    expect(show(openDocument(parser, "a /**/; b;"))).toBe(
      '(Item("a" " " comment:"/**/" ";") " " Item("b" ";"))',
    );
    expect(show(openDocument(tokenize, "a; b"))).toBe('("a" ";" " " "b")');
  });

  test("has the comments between the lines of a block", () => {
    const lines = P.regexp(/\w+/).pipe(C.block({ comment: /#.*/ }));
    expect(show(openDocument(lines, "a # b c\n# d\ne"))).toBe(
      '("a" " " comment:"# b c" "\\n" comment:"# d" "\\n" "e")',
    );
  });

  test("has what a recover skipped as an error, and goes on", () => {
    const document = openDocument(script, "a = = 1\nb\nc d\n");
    expect(document.errors).toEqual(script.parse(document.text).errors);
    expect(show(document)).toMatch(/error:"a = = 1".*"b".*error:"c d"/);
  });

  test("of an empty text is the root alone", () => {
    const document = openDocument(program, "");
    expect([document.root.children, document.nodeAt(0)]).toEqual([[], document.root]);
  });

  test("gives one object for a node, however it is reached", () => {
    const document = openDocument(program, "let a = 1;\n".repeat(2000));
    const leaf = document.nodeAt(11_008);
    expect(leaf).toMatchObject({ kind: "token", from: 11_008, to: 11_009 });
    expect(leaf.parent.parent).toMatchObject({ name: "Let", from: 11_000, to: 11_010 });
    expect(document.root.children[2000]).toBe(leaf.parent.parent);
    expect(document.nodeAt(22_000)).toBe(document.root.children.at(-1));
  });

  test("is exact next to a long run of comments", () => {
    const gap = P.alt(/\s+/, /#.*/).pipe(C.many());
    const item = C.lexeme(gap)("a").pipe(C.many1(), C.named("Items"));
    const document = openDocument(
      gap.pipe(C.next(item)),
      " ".repeat(9) + "a" + "# c\n".repeat(5000),
    );
    expect(document.nodeAt(9).parent).toMatchObject({ name: "Items", from: 9, to: 10 });
  });
});

describe("highlights", () => {
  test("need no annotation", () => {
    expect(styled(openDocument(program, 'let a = 1 + "s" or b; // c'))).toEqual([
      ...["let:keyword", "=:punctuation", "1:number", "+:operator", '"s":string', "or:keyword"],
      ...[";:punctuation", "// c:comment"],
    ]);
    expect(styled(openDocument(sql, "SELECT 1, 'a'"))).toEqual([
      ...["SELECT:keyword", "1:number", ",:punctuation", "'a':string"],
    ]);
  });

  test("leave the brackets of a call as punctuation", () => {
    const styles = styled(openDocument(script, "-f(a, b)"));
    expect(styles).toEqual(["-:operator", "(:punctuation", ",:punctuation", "):punctuation"]);
  });

  test("take the outermost highlight, which leaves comments alone", () => {
    const inner = name.pipe(C.highlight("variableName"));
    const parser = P.seq(inner, P.seq(token(":"), inner).pipe(C.highlight("typeName")));
    expect(styled(openDocument(parser, "a: /**/ b"))).toEqual([
      ...["a:variableName", "::typeName", "/**/:comment", "b:typeName"],
    ]);
  });

  test("of a range are those that overlap it, whole", () => {
    const document = openDocument(program, "let a = 123;");
    expect(styled(document, 2, 9)).toEqual(["let:keyword", "=:punctuation", "123:number"]);
    expect([styled(document, 3, 6), styled(document, 11, 99)]).toEqual([[], [";:punctuation"]]);
  });

  test("change no result of a parse", () => {
    const parser = P.integer().pipe(C.highlight("atom"));
    for (const text of ["1", "x"]) expect(parser.parse(text)).toEqual(P.integer().parse(text));
    expect(() => C.highlight("")).toThrow(
      new P.GrammarError("highlight needs the name of a style"),
    );
  });
});

describe("completion", () => {
  const at = (parser, text) =>
    openDocument(parser, text.replace("|", "")).complete(text.indexOf("|"));

  test("finishes a word, far into a text and whatever follows", () => {
    const before = "let a = 1;\n".repeat(500);
    expect(at(program, `${before}le|${before}`)).toEqual([
      { text: "let", kind: "literal", from: before.length },
    ]);
  });

  test("lists the literals behind a label too", () => {
    const value = P.alt("yes", "no", /\d+/).pipe(C.label("value"));
    expect(at(P.seq("=", value), "=|").map(({ text }) => text)).toEqual(["yes", "no", "value"]);
  });

  test("works through a lexer", () => {
    expect(at(sql, "select a fr|")).toContainEqual({ text: "FROM", kind: "literal", from: 9 });
  });
});

describe("edit", () => {
  const document = openDocument(json, "[1,2]");

  test("takes several edits, all in the old text's offsets", () => {
    const edits = [
      { from: 3, to: 4, insert: "" },
      { from: 1, to: 1, insert: "7," },
      { from: 4, to: 4, insert: "8" },
      { from: 1, to: 1, insert: "9," },
    ];
    expect([document.edit(...edits).text, document.text]).toEqual(["[7,9,1,8]", "[1,2]"]);
  });

  test.each([
    [[-1, 0]],
    [[0, 6]],
    [[2, 1]],
    [[0.5, 1]],
    [[NaN, 1]],
    [
      [0, 2],
      [1, 3],
    ],
  ])("refuses %j", (...ranges) => {
    const edits = ranges.map(([from, to]) => ({ from, to, insert: "" }));
    expect(() => document.edit(...edits)).toThrow(RangeError);
  });

  test("says what else is wrong", () => {
    expect(() => document.edit({ from: 0, to: 0 })).toThrow(TypeError);
    expect(() => document.nodeAt(6)).toThrow(
      new RangeError("nodeAt needs an offset from 0 to 5 as offset, but got 6"),
    );
    expect(() => document.complete(-1)).toThrow(RangeError);
    expect(() => document.highlights(2, 1)).toThrow(RangeError);
    expect(() => openDocument(uint(8), "")).toThrow("openDocument needs a parser of text");
    expect(() => openDocument(json, [])).toThrow(new TypeError("input must be a string"));
    expect(() => openDocument(json, "", { maxDepth: -1 })).toThrow(RangeError);
  });
});

test.each([300, 600])("%i levels of brackets are no error", (depth) => {
  const text = "[".repeat(depth) + "]".repeat(depth);
  const document = openDocument(json, text);
  expect(document.errors).toEqual([]);
  expect(document.nodeAt(text.length).to).toBe(text.length);
});

test("a text that is nested too deeply has the error of parse, and a tree", () => {
  const options = { source: "deep", maxDepth: 100 };
  const document = openDocument(json, "[".repeat(5000), options);
  expect(document.errors).toEqual(json.parse(document.text, options).errors);
  expect(nodesOf(document).at(-1)).toMatchObject({ kind: "error", to: 5000 });
});
