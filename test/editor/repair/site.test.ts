// What a repair finds out about the text around an error.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { Budget } from "../../../src/editor/repair/budget.js";
import { closersAt } from "../../../src/editor/repair/closers.js";
import {
  endsBlock,
  itemEnds,
  leavesOpen,
  splices,
  startsItem,
  staysInItem,
} from "../../../src/editor/repair/layout.js";
import { lets, siteIn } from "./support.js";

const before = (site) => site.tokens.slice(0, site.index).map((token) => site.textOf(token));
const offersAt = (site, at = site.at) => site.offersAfter({ from: at, to: at, insert: "" });
const inserting = (at, insert) => ({ from: at, to: at, insert });
const space = C.lexeme(/ */);
const letters = P.letter().pipe(C.many1());

test.each([
  [lets, 'let ab /* c */ := ["d e" ?', ["ab", ":=", "[", '"d e"']],
  [lets, "let ?", ["let"]],
  [lets, `let a := /*${"-".repeat(3000)}*/ 1 ?`, ["let", "a", ":=", "1"]],
  [lets, "let a := 1;".repeat(200) + "?", ["a", ":=", "1", ";"]],
  [letters.pipe(C.sepBy(P.seq(",", / */))), "xy,abc, de,f?", [",", "de", ",", "f"]],
  [space(P.seq("<", /\w+/, ">")).pipe(C.many()), "<a> <b> ?", ["<a>", "<b>"]],
  [space(P.seq(space("<"), space(">"))).pipe(C.many()), "< > ?", ["<", ">"]],
])(
  "case %#: the tokens before an error are those that the grammar read",
  (parser, text, tokens) => {
    expect(before(siteIn(text, parser))).toEqual(tokens);
  },
);

test("the offers say which literals open and close, and leave out what would hide the error", () => {
  const site = siteIn("let a := [ [1 ?");
  const shown = (at) =>
    offersAt(site, at).map(({ text, opens, closes, depth }) => [text, opens, closes, depth]);
  expect(shown(14)).toEqual([
    [",", false, undefined, 2],
    ["]", false, { from: 11, to: 12 }, 2],
  ]);
  expect(shown(11)).toEqual([
    ["[", true, undefined, 2],
    ["]", false, { from: 9, to: 11 }, 1],
  ]);
  const marks = P.alt(P.seq("#", P.rest()), P.seq("rem", P.rest()), "'''", ";");
  expect(offersAt(siteIn("?", marks)).map(({ text }) => text)).toEqual(["rem", ";"]);
  const lines = P.alt("a", "b").pipe(C.block());
  expect(offersAt(siteIn("a\n?", lines)).map(({ text }) => text)).toEqual(["a", "b"]);
});

test.each([
  [lets, "let a := [[1", ["]", "]]", "]];", "]];let"], 10],
  [lets, "let a", [":=", ":=[", ":=[]", ":=[];", ":=[];let"], undefined],
  [
    P.seq("x ", space("do").pipe(C.many())),
    "x ?",
    ["do", "do do", "do do do", "do do do do", "do do do do do"],
    undefined,
  ],
])("case %#: closers head for the end of all that is open", (parser, text, expected, opener) => {
  const site = siteIn(text, parser);
  const closings = [...closersAt(site, site.at)];
  expect([closings.map(({ text }) => text), closings.at(-1).closes?.from]).toEqual([
    expected,
    opener,
  ]);
});

test("how far an edit gets is an offset of the text before it", () => {
  const site = siteIn("let a 1; let b 2;");
  const edits = [
    inserting(6, ":="),
    inserting(6, ":=?"),
    inserting(4, "?"),
    { from: 4, to: 13, insert: "c:=" },
  ];
  expect(edits.map((edit) => site.reachOf(edit))).toEqual([15, 6, 4, 13]);
  expect(site.reachOf({ from: 0, to: 17, insert: "" })).toBe(Infinity);
  expect([
    site.after(edits[0]).at,
    site.after({ from: 0, to: 17, insert: "" }),
    site.bench.length,
  ]).toEqual([17, undefined, 17]);
});

test("an edit gets past a lexer's error, even if the tokens then fail earlier", () => {
  const { tokenize, token } = lexer({ a: "a", b: "b" }, { skip: / / });
  const site = siteIn("b a a a a a a ?", tokenize.pipe(C.reparse(token("a").pipe(C.many()))));
  expect(site.reachOf({ from: 14, to: 15, insert: "" })).toBe(16);
});

test("an edit holds if the parse passes enough tokens after it", () => {
  const site = siteIn("let a 1; let b");
  const edit = inserting(6, ":=");
  expect([6, 7, 8].map((reach) => site.holds(edit, reach, 2))).toEqual([false, false, true]);
  expect([8, 12].map((reach) => site.holds({ ...edit, hidesTo: 8 }, reach, 1))).toEqual([
    false,
    true,
  ]);
  expect([14, Infinity].map((reach) => site.holds({ from: 6, to: 14 }, reach, 1))).toEqual([
    false,
    true,
  ]);
});

test("an edit keeps words apart", () => {
  const site = siteIn("ab+cd");
  const edits = [
    [2, 3, ""],
    [2, 3, "x"],
    [2, 2, "x"],
    [3, 3, "x"],
    [1, 1, ";"],
  ];
  expect(edits.map((edit) => site.edit(...edit).insert)).toEqual([" ", " x ", " x", "x ", ";"]);
});

describe("the work of a repair", () => {
  const workOf = (bench, edit) => {
    const { work } = bench.meter;
    bench.tryEdit(edit);
    return bench.meter.work - work;
  };

  test("is what its trials read, and a later trial reuses what an earlier one got to", () => {
    const sound = "let b := 2;".repeat(500);
    const { bench, at } = siteIn(`${sound}let a 1;${sound}?`);
    const [failing, first, second] = ["?", ":=", ":= "].map((text) =>
      workOf(bench, inserting(at, text)),
    );
    expect([failing > 300, failing < 1000, first > 5500, second < 2500]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(bench.tryEdit(inserting(at, ":="))).toEqual({
      start: bench.length + 1,
      far: bench.length + 1,
    });
  });

  test("is allowed in step with the text", () => {
    const after = (work) => {
      const { paidAt, spent, overdrawn } = new Budget({ length: 100_000, meter: { work } });
      return [paidAt, spent, overdrawn];
    };
    expect([8e6, 2e7, 2e7 + 1, 4e7, 4e7 + 1].map(after)).toEqual([
      [0, false, false],
      [600_000, false, false],
      [600_001, true, false],
      [1_600_000, true, false],
      [1_600_001, true, true],
    ]);
  });
});

describe("the layout", () => {
  const text = "a {\n  b, c,\n  (d)\n}\ne ? {\n  f\n\n} else {\n  g\n}\nh\ni";
  const site = siteIn(text, P.regexp(/[^?]*/));
  const at = (part) => text.indexOf(part);

  test("tells where an item may begin", () => {
    const offsets = [...text.slice(0, site.at + 1).matchAll(/\S/g)].map(({ index }) => index);
    expect(offsets.filter((offset) => startsItem(site, offset))).toEqual(
      ["a", "b", ",\n", "(", "e"].map(at),
    );
    expect(
      [at("}"), at("e"), at("} else"), at("b")].map((offset) => endsBlock(site, offset)),
    ).toEqual([true, false, false, false]);
  });

  test("tells where it may end", () => {
    expect(itemEnds(site, "").map((end) => text.slice(end - 3, end))).toEqual([
      "? {",
      "  f",
      "e {",
      "  g",
      "g\n}",
    ]);
    expect(itemEnds(site, "  ")).toEqual([at("\n  f")]);
  });

  test.each([
    ["e", " {\n  f", false, true],
    ["?", "h", false, true],
    ["a", "\n  f", false, true],
    ["a", " {\n  f", true, false],
    ["{", "\n  f", true, false],
    ["}", "\n  f", true, false],
    ["(", "\n}", false, true],
    [")", "\n}", true, false],
    ["b", "\n}", false, true],
    ["f", "h", false, false],
  ])(
    "tells whether a deletion from %j to %j cuts into another item",
    (first, next, cuts, stays) => {
      const [from, to] = [at(first), at(next)];
      expect([splices(site, from, to), staysInItem(site, { from, to })]).toEqual([cuts, stays]);
    },
  );

  test("tells whether a new bracket is closed within its item", () => {
    const edits = [
      inserting(site.at, "{"),
      { from: site.at, to: site.at + 3, insert: "{" },
      inserting(site.at, "do"),
    ];
    expect(edits.map((edit) => leavesOpen(site, edit))).toEqual([true, false, false]);
  });
});
