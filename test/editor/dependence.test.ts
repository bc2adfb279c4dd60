// Each thing that an outcome may depend on, under every small edit of a text.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { json } from "../../examples/json.js";
import { script } from "../../examples/script/index.js";
import { applied, checkDocument, openFinely } from "./support.js";

const rule = (name, parser) => P.lazy(() => P.seq(parser)).pipe(C.named(name));
const listOf = (...parsers) =>
  P.alt(...parsers.map((parser, index) => rule("R" + index, parser)), P.anyChar()).pipe(C.many());

const depth = P.variable(0);
const last = P.variable(undefined);
const sum = P.lazy(() => P.alt(P.seq(sum, "+", /\d/), /\d/)).pipe(C.named("Sum"), C.memo());
const counted = P.lazy(() =>
  P.alt(
    P.seq(counted.pipe(C.must((n) => n < 3, "long")), "a").pipe(C.map(([n]) => n + 1)),
    P.string("a").pipe(C.to(1)),
  ),
).pipe(C.named("Count"), C.memo());
const shared = P.regexp(/a(?=.*!)/).pipe(C.memo());
const tree = P.lazy(() => P.seq(/\w/, P.seq(":", lines).pipe(C.optional()))).pipe(C.named("Tree"));
const lines = tree.pipe(C.block({ comment: /#.*/ }));
const far = "-".repeat(80);
const evenly = (parser) =>
  parser.pipe(
    C.mark(),
    C.must(({ start }) => start.offset % 2 === 0, "odd"),
  );

test.each([
  ["a lookbehind", listOf(/(?<=x...)a/, /(?<!x-*)b/, /\ba/), "x---a-a x--b-b", "x "],
  ["a lookahead", listOf(/a(?=[^;]*!)/, P.seq("b", P.lookahead(/-*\?/))), `a${far}!b---?`, ";!"],
  ["a pattern that backtracks", listOf(/<.*>/, /\(.*?\)/), `<a>${far}(b`, ">)"],
  ["a keyword's boundary", listOf(P.keyword("a", { word: /-*!/ })), `a${far}!`, " !"],
  [
    "an unclosed comment",
    listOf(P.seq("c", P.trivia({ block: ["(", ")"] }), ";")),
    `c(${far};`,
    ")",
  ],
  ["the end", listOf(P.seq("a", P.eof()), /b$/), "abab", "ab"],
  [
    "custom",
    listOf(
      P.custom((text, at) =>
        text.length % 2 && text[at] === "a" ? { value: 0, end: at + 1 } : { expected: "a" },
      ),
    ),
    `a${far}a`,
    "-",
  ],
  [
    "a variable",
    listOf(
      P.seq(
        "(",
        depth.update((n) => n + 1),
      ),
      P.seq("a", depth.get().pipe(C.must((n) => n % 2, "even"))),
    ),
    "a(aa(aa",
    "(",
  ],
  ["an offset", listOf(evenly(P.string("a"))), "----a-a--aa", "-"],
  [
    "a position in a variable",
    listOf(
      P.seq("<", P.position().pipe(C.store(last))),
      P.seq(">", last.get().pipe(C.must((at) => at?.line === 2, "no"))),
    ),
    "--\n---<--->--",
    "\n",
  ],
  [
    "a warning",
    listOf(P.digit().pipe(C.warnUnless((d) => d !== "1", "one"))),
    "--\r\n-1--2-1",
    "\n1",
  ],
  ["a left recursion", listOf(sum), "1+2+3;4+5", "+6"],
  ["a check in a left recursion", listOf(counted), "aaaaa;aa", "a;"],
  ["a memo's entry", listOf(P.seq(shared, "?"), shared), `a${far}!`, "!"],
  [
    "a count",
    listOf(P.letter().pipe(C.times(P.integer())), P.string("-").pipe(C.times(9))),
    "12abcdefghijklmn---------",
    "1-",
  ],
  ["a length", listOf(P.take(P.integer())), `2a😀b81${far}`, "-"],
  ["blocks", lines, "a:\n b\n c:\n  d\n # x\n  e\n f\ng", " \n:"],
])("%s", (_, parser, text, inserts) => {
  const document = openFinely(parser, text);
  const places = [...Array(text.length + 1).keys()].filter(
    (at) => at < 16 || at > text.length - 10,
  );
  for (const from of places) {
    const edits = [...inserts].map((insert) => ({ from, to: from, insert }));
    if (from < text.length) edits.push({ from, to: from + 1, insert: "" });
    for (const edit of edits) checkDocument(document.edit(edit), parser, applied(text, edit), from);
  }
});

test("an outcome is not reused at a depth where it would pass maxDepth", () => {
  const options = { maxDepth: 50 };
  let text = "[".repeat(22) + "1" + "]".repeat(22);
  let document = openFinely(json, text, 1, options);
  const verdicts = [1, 2, 3, 4].map(() => {
    document = document.edit(
      { from: 0, to: 0, insert: "[ " },
      { from: text.length, to: text.length, insert: " ]" },
    );
    return checkDocument(document, json, (text = `[ ${text} ]`), 0, options);
  });
  expect(verdicts).toEqual([true, true, false, false]);
});

test("a token may be longer than a window, and span many pieces", () => {
  const text = `["${"a".repeat(100_000)}", ${"1".repeat(50_000)}, "\\u00e9"]`;
  let document = openDocument(json, text);
  let current = text;
  for (const edit of [
    { from: 70_000, to: 70_000, insert: '"' },
    { from: 70_001, to: 70_001, insert: ',"' },
    { from: 120_000, to: 120_000, insert: "." },
  ]) {
    checkDocument(
      (document = document.edit(edit)),
      json,
      (current = applied(current, edit)),
      edit.from,
    );
  }
});

describe("an edit in a long text reads little of it", () => {
  let reads = 0;
  const digit = P.charWhere((char) => (reads++, char >= "0" && char <= "9"), "digit");
  const spanned = digit.pipe(
    C.mark(),
    C.must(({ value }) => value !== "0", "zero"),
  );
  const nested = P.lazy(() => P.alt(digit, P.seq("(", nested, nested, ")")));
  const pairs = (levels) => (levels ? `(${pairs(levels - 1).repeat(2)})` : "1");
  const mending = digit.pipe(C.recover(P.anyChar(), () => 0));

  test.each([
    ["many", digit.pipe(C.many()), "1".repeat(50_000)],
    ["sepBy", digit.pipe(C.sepBy(",")), "1,".repeat(50_000) + "1"],
    [
      "a fold",
      digit.pipe(
        C.fold(
          () => 0,
          (n) => n + 1,
        ),
        C.map(String),
      ),
      "1".repeat(50_000),
    ],
    ["a block", digit.pipe(C.block()), "1\n".repeat(50_000)],
    ["a memo", digit.pipe(C.many(), C.memo()), "1".repeat(50_000)],
    ["rules", nested, pairs(15)],
    ["checks of values with spans", spanned.pipe(C.many()), "1".repeat(50_000)],
    ["recoveries", mending.pipe(C.sepBy(",")), "x," + "1,".repeat(50_000) + "x"],
  ])("under %s", (_, parser, text) => {
    let document = openDocument(parser, text);
    const errors = document.errors.length;
    for (let step = 1; step < 40; step++) {
      const from = text.indexOf("1", (step * 7919) % (text.length - 100));
      reads = 0;
      document = document.edit({ from, to: from + 1, insert: "2" });
      document.highlights(from, from + 100);
      expect([document.errors.length, reads < 5000]).toEqual([errors, true]);
    }
  });
});

test("a document of the script example has all the errors of parse, after each edit", () => {
  const program = "if a:\n  b = 1\n  c = 2\nd = 3\n".repeat(60);
  let document = openDocument(script, program);
  for (const from of [1500, 900, 903, 20]) {
    document = document.edit({ from, to: from, insert: ")" });
    expect(document.errors).toEqual(script.parse(document.text).errors);
  }
});
