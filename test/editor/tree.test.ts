// Fields, siblings, operators' nodes, `find` and values.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { lua, rules } from "../../examples/lua/index.js";
import { nodesOf, show } from "./support.js";

const token = C.lexeme(P.trivia({ line: "#" }));
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));
const number = token(P.integer());
const texts = (nodes) => nodes.map((node) => node?.text);

describe("a field", () => {
  const range = P.seqObj(["low", number], token(".."), ["high", number]);
  const pair = P.seqObj(["key", name], token("="), ["range", range]).pipe(C.named("Pair"));

  test("is the outermost key within its rule", () => {
    const [node] = openDocument(pair, "a = 1 .. 2 # c").find(pair);
    const tokens = node.children.filter(({ kind }) => kind === "token");
    expect(tokens.map(({ text, field }) => [text, field])).toEqual([
      ["a", "key"],
      ["=", undefined],
      ["1", "range"],
      ["..", "range"],
      ["2", "range"],
    ]);
    expect(texts(["key", "range", "low"].map((field) => node.child(field)))).toEqual([
      "a",
      "1",
      undefined,
    ]);
  });

  test("starts anew inside a rule, which has the one outside", () => {
    const outer = P.seqObj(["first", pair]).pipe(C.named("Outer"));
    const first = openDocument(outer, "a=1..2").find(outer)[0].child("first");
    expect([first.name, first.child("key").text]).toEqual(["Pair", "a"]);
  });

  test("comes from anyOrder too", () => {
    const both = P.anyOrder({ word: name, count: number });
    const { root } = openDocument(both, "7 x");
    expect(texts([root.child("word"), root.child("count")])).toEqual(["x", "7"]);
  });

  test("holds a missing leaf", () => {
    const [node] = openDocument(pair.pipe(C.many()), "a = 1..2\n= 3..4").find(pair).slice(1);
    expect(node.child("key")).toMatchObject({ missing: true, name: "name" });
  });
});

describe("named operators", () => {
  const sum = P.lazy(() =>
    P.alt(number, sum.pipe(C.between(token("("), token(")")))).pipe(
      C.precedence([
        [C.postfix(token("!"), (x) => x, { name: "Bang" })],
        [C.infixRight(token("^"), (a, _, b) => a ** b, { name: "Power" })],
        [C.prefix(token("-"), (_, x) => -x, { name: "Negate" })],
        [C.infixLeft(token("*"), (a, _, b) => a * b)],
        [C.infixLeft(token("-"), (a, _, b) => a - b, { name: "Minus" })],
      ]),
    ),
  );

  test.each([
    ["1-2-3", '(Minus(Minus("1" "-" "2") "-" "3"))'],
    ["1^2^3", '(Power("1" "^" Power("2" "^" "3")))'],
    ["-1^2!", '(Negate("-" Power("1" "^" Bang("2" "!"))))'],
    ["1*2--3", '(Minus("1" "*" "2" "-" Negate("-" "3")))'],
    ["(1-2)^3 ", '(Power("(" Minus("1" "-" "2") ")" "^" "3") " ")'],
    ["1-", '(Minus("1" "-" missing:integer))'],
  ])("group %j as its value does", (text, tree) => {
    expect(show(openDocument(sum, text))).toBe(tree);
  });

  test("have fields", () => {
    const document = openDocument(sum, "-1 - 2!");
    const fieldsOf = (rule) =>
      document
        .find(rule)[0]
        .children.flatMap(({ field, text }) => (field ? `${field} ${text}` : []));
    expect(["Minus", "Negate", "Bang"].map(fieldsOf)).toEqual([
      ["left -1", "operator -", "right 2!"],
      ["operator -", "operand 1"],
      ["operand 2", "operator !"],
    ]);
  });

  test("follow an edit of a long chain", () => {
    const text = Array(3000).fill("1").join(" - ");
    const document = openDocument(sum, text);
    expect(document.find("Minus")).toHaveLength(2999);
    const edited = document.edit({ from: 6002, to: 6003, insert: "^ ?" });
    expect([edited.find("Minus").length, edited.find("Power").length]).toEqual([2998, 1]);
  });

  test("need a string as their name", () => {
    expect(() => C.prefix("-", (_, x) => x, { name: 1 })).toThrow("prefix's name");
  });
});

describe("find", () => {
  const text = "function a()\n  function b() end\nend\n".repeat(200);

  test("gives a rule's nodes in order, outer before inner, and those of the tree", () => {
    const document = openDocument(lua, text);
    const found = document.find(rules.Function, 3600, 3636);
    expect(texts(found)).toEqual([text.slice(0, 35), "function b() end"]);
    const all = nodesOf(document).filter((node) => node.name === "Function");
    expect(document.find("Function")).toEqual(all);
    expect(all.indexOf(found[1])).toBe(201);
  });

  test("leaves out a node that only touches the range, unless that is empty", () => {
    const document = openDocument(lua, text);
    expect([
      document.find("Function", 35, 36).length,
      document.find("Function", 35, 35).length,
    ]).toEqual([0, 1]);
  });

  test("refuses a parser with no name, and a range that runs backwards", () => {
    const document = openDocument(lua, "");
    expect(() => document.find(name)).toThrow("find needs a name");
    expect(() => document.find("Block", 2, 1)).toThrow(RangeError);
  });
});

test("siblings are those of the parent's children, missing leaves too", () => {
  const text = "x = 1\n".repeat(300) + "f(a, {b =\n" + "x = 1\n".repeat(300);
  const document = openDocument(lua, text);
  const table = document.nodeAt(1805).parent;
  const walked = [];
  for (let node = document.nodeAt(1805); node; node = node.next) walked.push(node);
  expect(walked.map(({ name }) => name)).toEqual(["{", "Field", "}"]);
  expect(table.children.every((node, index) => node === walked[index])).toBe(true);
  const [statement] = document.find("Statement", 1801, 1801);
  expect(texts([statement.previous, statement.previous.previous, statement.next.next])).toEqual([
    "\n",
    "x = 1",
    "x = 1",
  ]);
  expect([document.root.next, document.root.previous, walked[0].previous]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

describe("a value", () => {
  test("has true spans and variables, also after an error", () => {
    const unit = P.variable("m");
    const size = P.seq(number, unit.get()).pipe(C.mark({ trim: true }), C.named("Size"));
    const grammar = P.alt(P.seq(token("@"), name.pipe(C.store(unit))), size).pipe(C.many());
    const text = `1 ?? @km\n${"2 ".repeat(500)}`;
    const found = openDocument(grammar, text).find(size);
    expect([found[0].value.value, found[400].value]).toEqual([
      [1, "m"],
      {
        value: [2, "km"],
        start: { offset: 807, line: 2, column: 799 },
        end: { offset: 808, line: 2, column: 800 },
      },
    ]);
  });

  test("is undefined for a node that holds an error", () => {
    const values = openDocument(lua, "f(1 2)\ng(3)\nh(")
      .find(rules.AssignmentOrCall)
      .map(({ value }) => value);
    expect(values).toEqual([undefined, lua.parseOrThrow("g(3)").body[0], undefined]);
  });

  test("is each step's own in a left recursion", () => {
    const minus = P.lazy(() =>
      P.alt(P.seq(minus, token("-"), number).pipe(C.combine((a, _, b) => a - b)), number),
    ).pipe(C.named("Minus"), C.memo());
    expect(
      openDocument(minus, "9 - 4 - 2")
        .find("Minus")
        .map(({ value }) => value),
    ).toEqual([3, 5, 9]);
  });

  test("is read behind a lexer, and only when it is asked for", () => {
    const { tokenize, token: kind } = lexer({ word: /\w+/ }, { skip: /\s+/ });
    const seen = [];
    const word = kind("word").pipe(
      C.map(({ text }) => (seen.push(text), text.length)),
      C.named("Word"),
    );
    const found = openDocument(tokenize.pipe(C.reparse(word.pipe(C.many()))), " a bb ccc").find(
      word,
    );
    expect([found[1].value, found[1].value, seen]).toEqual([2, 2, ["bb"]]);
  });
});

test("places count as in errors, and are clamped", () => {
  const document = openDocument(P.rest(), "ab\r\ncd\ref\n").edit({ from: 0, to: 0, insert: "x" });
  expect([0, 5, 8, 11].map((offset) => document.positionAt(offset))).toEqual([
    { offset: 0, line: 1, column: 1 },
    { offset: 5, line: 2, column: 1 },
    { offset: 8, line: 3, column: 1 },
    { offset: 11, line: 4, column: 1 },
  ]);
  const places = [
    [1, 2],
    [1, 99],
    [2, 3],
    [3, 99],
    [99, 1],
    [2, Infinity],
  ];
  expect(places.map(([line, column]) => document.offsetAt({ line, column }))).toEqual([
    1, 3, 7, 10, 11, 7,
  ]);
  expect(() => document.offsetAt({ line: 0, column: 1 })).toThrow(RangeError);
  expect(() => document.positionAt(12)).toThrow(RangeError);
});

test("what an edit did not touch is not built again", () => {
  let reads = 0;
  const letter = P.charWhere((char) => (reads++, /[a-z]/.test(char)), "letter");
  const lines = P.seq(letter.pipe(C.many1()), "\n").pipe(C.named("Line"), C.many());
  const document = openDocument(lines, "abcdefghi\n".repeat(3000));
  nodesOf(document);
  const edited = document.edit({ from: 15_000, to: 15_000, insert: "x" });
  reads = 0;
  expect(nodesOf(edited)).toHaveLength(1 + 3000 * 11 + 1);
  expect(reads).toBeLessThan(1500);
});
