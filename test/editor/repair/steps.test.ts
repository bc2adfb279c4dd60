// What the grammar would read after a candidate, and what each such token costs.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { asTyped } from "../../../src/editor/repair/as-typed.js";
import { deletion } from "../../../src/editor/repair/deletions.js";
import { place } from "../../../src/editor/repair/places.js";
import { stepsAfter } from "../../../src/editor/repair/steps.js";
import { braced, changed, indented, name, sceneOf, token, word } from "./support.js";

const FACTS = ["isRequired", "isHole", "isOperator", "isRepeat", "opens", "closes"];

function offersAfter(text, parser = braced, allowsHoles = true) {
  const scene = sceneOf(text + "?", parser, allowsHoles);
  return scene
    .outlookAfter({ from: text.length, pieces: [] })
    .offers.map((offer) =>
      [offer.isHole ? `${offer.name}:${offer.text}` : offer.text]
        .concat(FACTS.filter((fact) => offer[fact]))
        .join(" "),
    );
}

describe("the offers", () => {
  test.each([
    ["", ["name:zq isHole", "if opens"]],
    ["a ", ["= isRequired", "{ isRequired opens"]],
    [
      "a = ",
      [
        "value:zq isRequired isHole",
        "value:1 isRequired isHole isRepeat",
        'value:"zq" isRequired isHole isRepeat',
        "! isRequired isOperator",
        "[ isRequired opens",
      ],
    ],
    [
      "a = [1 ",
      ["* isOperator", "<= isOperator", "== isOperator isRepeat", ",", "] isRequired closes"],
    ],
    ["if a then ", ["name:zq isHole", "if opens", "else", "end isRequired closes"]],
  ])("after %j", (text, expected) => expect(offersAfter(text)).toEqual(expected));

  test("have no hole where none is allowed", () => {
    expect(offersAfter("a = ", braced, false)).toEqual([
      "! isRequired isOperator",
      "[ isRequired opens",
    ]);
  });

  const { tokenize, token: kind } = lexer({ "=": "=", number: /\d+/ }, { skip: / +/ });

  test.each([
    [
      "a pattern that takes no usual stand-in",
      P.regexp(/#\d/).pipe(C.label("tag")),
      ["tag:#0 isRequired isHole"],
    ],
    ["a pattern of space", P.regexp(/ +/), ["  isRequired"]],
    ["a keyword of any case", P.keyword("END", { ignoreCase: true }), ["END isRequired"]],
    [
      "a hole before a literal",
      P.alt("x", P.integer(), P.regexp(/[A-Z]\w+/)),
      [
        "/[A-Z]\\w+/:Zq isRequired isHole",
        "integer:1 isRequired isHole isRepeat",
        "x isRequired isRepeat",
      ],
    ],
    [
      "the outer of two labels",
      P.integer().pipe(C.label("a"), C.label("b")),
      ["b:1 isRequired isHole"],
    ],
    [
      "a label that needs more",
      P.seq(P.integer().pipe(C.label("a")), "!").pipe(C.label("b")),
      ["a:1 isRequired isHole"],
    ],
    [
      "a label that needs no more",
      P.seq(name, token("!").pipe(C.optional())).pipe(C.label("b")),
      ["b:zq isRequired isHole"],
    ],
    [
      "a literal that is optional, and then required",
      P.seq(P.seq("x", "y").pipe(C.optional()), "x"),
      ["x isRequired"],
    ],
    ["two sequences", P.alt(P.seq("x", "1"), P.seq("y", "2")), ["x isRequired", "y isRequired"]],
  ])("for %s", (_, parser, expected) => {
    expect(offersAfter("<", P.seq("<", parser))).toEqual(expected);
  });

  test("behind a lexer are those of its rules", () => {
    const parser = tokenize.pipe(C.reparse(P.seq(kind("="), P.alt(kind("number"), kind("=")))));
    expect(offersAfter("= ", parser)).toEqual([
      "number:1 isRequired isHole",
      "= isRequired isRepeat",
    ]);
  });

  test.each([
    ["a:", "\n  "],
    ["a:\r\n\tb:", "\r\n\t\t"],
  ])("after %j are a deeper line", (text, deeper) => {
    const { offers } = sceneOf(text, indented).outlookAfter({ from: text.length, pieces: [] });
    expect(offers).toEqual([{ text: deeper, name: "", isRequired: true }]);
  });

  test("come with the open brackets, innermost first", () => {
    const { open } = sceneOf("if a then b { c = [").outlookAfter({ from: 19, pieces: [] });
    expect(open).toEqual([
      { from: 18, to: 19 },
      { from: 12, to: 13 },
      { from: 0, to: 2 },
    ]);
  });

  test("have one key for texts that leave the grammar in one place", () => {
    const scene = sceneOf("a = ?");
    const keyAfter = (text) => scene.outlookAfter({ from: 4, pieces: [{ text, name: "" }] }).key;
    expect(keyAfter("1 ")).toBe(keyAfter("1 * 2 "));
    expect(new Set(["1 ", "1 * ", "[1 ", "[[1 ", "1; ", "1; b "].map(keyAfter)).size).toBe(6);
  });
});

/** The steps after a `§`, or in place of `‹text›`, once the tokens of `path` are supplied there. */
function walk(marked, path, parser = braced) {
  const scene = sceneOf(marked.replace(/[§‹›]/g, ""), parser);
  const [from, to] = [marked.search(/[§‹]/), marked.indexOf("›") - 1];
  const count = marked.slice(from, to).split(" ").length;
  const seed = to < 0 ? place(from, 0, scene.endsLine(from)) : deletion(scene, from, to, count);
  const after = (candidate) =>
    stepsAfter(scene, candidate, scene.outlookAfter(candidate), scene.judge(candidate).reach);
  const candidate = path.reduce(
    (last, text) => after(last).find(({ pieces }) => pieces.at(-1).text === text),
    seed,
  );
  return { scene, candidate, steps: after(candidate) };
}

function costsAfter(marked, path, parser?) {
  const { candidate, steps } = walk(marked, path, parser);
  return steps
    .map(({ pieces, cost }) => `${pieces.at(-1).text} ${+(cost - candidate.cost).toFixed(2)}`)
    .join(", ");
}

describe("the cost of a step", () => {
  test.each([
    ["in a line", "a = [1§ 2];", [], "* 4.2, <= 4.2, , 2, ] 1"],
    ["for a value", "a = §;", [], "zq 1, ! 4.2, [ 3.5"],
    ["among several literals", "a§ 1;", [], "= 2, { 2"],
    ["at the end of a line", "a = [1§\nb = 2;", [], "* 4.2, <= 4.2, , 2, ] 1"],
    ["after the first there", "a = [1§\nb = 2;", ["]"], "; 0.2"],
    ["after a guess there", "a = [1§\nb = 2;", [","], "zq 0.2"],
    ["for a closer after the first", "a = [[1§\nb = 2;", ["]"], ", 1.2, ] 0"],
    ["after a token in a line", "a = [1§ b = 2;", ["]"], "; 1"],
    ["after three tokens in a line", "a { b§ ?", ["=", "zq", ";"], "} 1"],
    ["above a deeper line", "a§\n  b = 1;\n}", [], "= 2, { 1.3"],
    [
      "above a deeper line, where nothing is demanded",
      "a =§\n  1, 2\n];",
      [],
      "zq 1, ! 4.2, [ 1.3",
    ],
    [
      "above a deeper line, after an opener",
      "a = [§\n  1, 2\n]];",
      [],
      "zq 3.5, ! 4.2, [ 3.5, ] 1.5",
    ],
    ["for a closer above a deeper line", "a = [1§\n  2;", [], "* 4.2, <= 4.2, , 2, ] 1.5"],
    ["for a closer that would cut its block", "a = [\n  1§\n  2;", [], "* 4.2, <= 4.2, , 2, ] 10"],
    ["for a closer where its block ends", "a = [\n  1§\n;", [], "* 4.2, <= 4.2, , 2, ] 1"],
    [
      "for a closer after its block has ended",
      "a {\n  b = 1;\nc = 2;§",
      [],
      "zq 3.5, if 3.5, } 10",
    ],
    [
      "for a closer at the start of a deeper line",
      "a = [\n  1\n  §2;",
      [],
      "* 4.2, <= 4.2, , 2, ] 10",
    ],
    ["for a closer before another", "a { b = [\n  1\n  §}", [], "* 4.2, <= 4.2, , 2, ] 1"],
    ["in place of a token", "a = [1 ‹?›\nb = 2;", [], "* 3.4, <= 3.4, , 1.2, ] 0"],
    ["in place of several", "a = [1 ‹? ?›\nb = 2;", [], "] 1"],
    ["after what a check has refused", "a = 100§ ;", [], ""],
  ])("%s", (_, marked, path, expected) => expect(costsAfter(marked, path)).toBe(expected));

  test("allows three forks, and no fourth", () => {
    const fork = P.alt(P.seq(token("a"), token("")), P.seq(word("b"), token("!")));
    const parser = P.seq(fork, fork, fork, fork);
    expect(costsAfter("§", ["a", "a"], parser)).toBe("a 1.2, b 1.2");
    expect(costsAfter("§", ["a", "a", "a"], parser)).toBe("");
  });

  test("allows three openers above a deeper line, and no fourth", () => {
    expect(costsAfter("a =§\n  ?", ["[", "["])).toContain("[");
    expect(costsAfter("a =§\n  ?", ["[", "[", "["])).not.toContain("[");
  });
});

test.each([
  ["a = [1 §2];", [","], "a = [1«,» 2];"],
  ["a = §;", ["zq"], "a = «zq»;"],
  ["a =§;", ["zq"], "a =« zq»;"],
  ["a = [§;", ["zq"], "a = [«zq»;"],
  ["a §b = 1; }", ["{"], "a «{»b = 1; }"],
  ["if a §b = 1; end", ["then"], "if a «then »b = 1; end"],
  ["if [a]§\nend", ["then"], "if [a]« then»\nend"],
  ["a = [1 §\n", ["]", ";"], "a = [1«];» \n"],
  ["a = [1,\n  2§\n;", ["]"], "a = [1,\n  2«]»\n;"],
  ["  a = [\r\n    1§\r\n;", ["]"], "  a = [\r\n    1«\r\n  ]»\r\n;"],
  ["if a then b = 1;§", ["end"], "if a then b = 1;« end»"],
  ["if a then b = 1;\n  c = 2;§", ["end"], "if a then b = 1;\n  c = 2;«\nend»"],
  ["a {\n  b = 1;§ // c\n  // d\n// e\n", ["}"], "a {\n  b = 1; // c\n  // d«\n}»\n// e\n"],
  ["a = [1 ‹?› 2];", [","], "a = [1 ‹?›«,» 2];"],
])("in %j, a person would type %j so", (marked, path, expected) => {
  const { scene, candidate } = walk(marked, path);
  expect(changed(scene.text, asTyped(scene, candidate))).toBe(expected);
});
