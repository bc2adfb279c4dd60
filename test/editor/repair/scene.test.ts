// What a search can ask about the surroundings of an error, and what its trials cost.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { Rope } from "../../../src/editing/rope.js";
import { bracketOf, isBlank } from "../../../src/editor/repair/brackets.js";
import { Budget, maxTrialWork, RUN } from "../../../src/editor/repair/budget.js";
import { lexiconOf } from "../../../src/editor/repair/lexicon.js";
import * as lines from "../../../src/editor/repair/lines.js";
import { braced, indented, name, sceneOf, token, word } from "./support.js";

const textsOf = (scene, tokens) => tokens.map((each) => scene.textOf(each));
const putting = (from, text, to = from) => ({
  from,
  to,
  pieces: text ? [{ text, name: text }] : [],
});

describe("the tokens", () => {
  test("before an error are those that the grammar read, without comments", () => {
    const scene = sceneOf('a = /* b */ "c d" <= ? e 1.5');
    expect(textsOf(scene, scene.before)).toEqual(["a", "=", '"c d"', "<="]);
    expect(textsOf(scene, scene.after)).toEqual(["?", "e", "1.5"]);
  });

  test("before it go back to the end of the fourth line above", () => {
    const scene = sceneOf("a = 1;\nb = 2;\nc = 3;\nd = 4;\ne = 5;\nf ?");
    expect(textsOf(scene, scene.before).join("")).toBe(";c=3;d=4;e=5;f");
  });

  test("are found past a long comment", () => {
    const scene = sceneOf(`a /*${" ".repeat(3000)}*/ = /*${" ".repeat(3000)}*/ ?`);
    expect(textsOf(scene, scene.before)).toEqual(["a", "="]);
    expect([scene.tokenAfter(1), scene.tokenAfter(3008)]).toEqual([3007, scene.at]);
  });

  test("are whole where the grammar reads a letter at a time, or looks ahead", () => {
    const letters = P.letter().pipe(C.many1());
    const ahead = P.lookahead(P.seq(/\w+ \w/, /\w/));
    const scene = sceneOf("ab cd+?", P.seq(ahead, letters, " ", letters, "+", "+"));
    expect(textsOf(scene, scene.before)).toEqual(["ab", "cd", "+"]);
  });

  test("are one for all that text() or a lexeme reads, unless that holds lexemes", () => {
    const pair = P.seq(name, token(":")).pipe(C.text());
    const parser = P.seq(P.seq("<", ">").pipe(C.text()), token(P.seq("(", ")")), pair, "!");
    const scene = sceneOf("<>() a : ?", parser);
    expect(textsOf(scene, scene.before)).toEqual(["<>", "()", "a", ":"]);
  });

  test.each([
    ["a¦ = ?", "a"],
    ["a = ¦?", "="],
    ["a = ?¦ b", "?"],
    ["a = 10¦0;", "100"],
    ["a = ? b¦", undefined],
    ["¦a = ?", undefined],
  ])("that was typed last in %j is %j", (marked, expected) => {
    const scene = sceneOf(marked);
    expect(scene.typed && scene.textOf(scene.typed)).toBe(expected);
  });

  test("tell where lines end, and how the next is indented", () => {
    const scene = sceneOf("a = // b\n   cd ?");
    expect([1, 3, 14, 16].map((at) => scene.endsLine(at))).toEqual([false, true, false, true]);
    expect([1, 3, 16].map((at) => scene.indentBelow(at))).toEqual([0, 3, -1]);
    expect([2, 4, 12, 13, 15].map((at) => scene.startsToken(at))).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
  });
});

describe("a trial", () => {
  test.each([
    ["mends all", "a = [1 2];", putting(6, ","), Infinity, true],
    ["gets to the next error", "a = [1 2 3];", putting(6, ", "), 9, true],
    ["deletes", "a = ??? 1 2;", putting(4, "", 7), 10, true],
    ["is refused itself", "a = [1 2];", putting(6, "; ;"), 6, false],
    ["is refused by a check", "a = ;", putting(4, "100"), 4, false],
    ["is read, though what follows is not", "a = ?", putting(4, "[ "), 4, true],
  ])("that %s", (_, text, change, reach, isRead) => {
    expect(sceneOf(text).judge(change)).toEqual({ reach, isRead });
  });

  test("that ends a lexer's error is good, whatever the parser then says of earlier text", () => {
    const { tokenize, token: kind } = lexer({ a: "a", b: "b" }, { skip: / +/ });
    const scene = sceneOf("b a ?", tokenize.pipe(C.reparse(kind("a").pipe(C.many()))));
    expect(scene.judge(putting(4, "", 5))).toEqual({ reach: 6, isRead: true });
  });

  test("tells a change that only hides the text after it", () => {
    const scene = sceneOf("a = ? b\n1;");
    expect(["//", '"', "[", "?"].map((text) => scene.hides(putting(4, text)))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([
    [4, 1, false],
    [6, 1, false],
    [7, 1, true],
    [7, 2, false],
    [9, 2, true],
    [Infinity, 8, true],
  ])("that gets to %d has passed %d tokens: %s", (reach, count, expected) => {
    expect(sceneOf("a = ? b c d").passes(putting(4, "", 5), reach, count)).toBe(expected);
  });

  test("that gets to the next line has passed the error", () => {
    expect(sceneOf("a = ?\n b").passes(putting(4, "", 5), 7, 1)).toBe(true);
  });

  test("is paid for from the budget", () => {
    const scene = sceneOf("a = [1 2];");
    const before = scene.bench.budget.balance;
    scene.judge(putting(6, ","));
    expect(before - scene.bench.budget.balance).toBeGreaterThan(RUN);
    expect(before - scene.bench.budget.balance).toBeLessThan(2 * RUN);
  });
});

describe("a hole", () => {
  test.each([
    ["in a line", "a = ;", { from: 4, to: 4 }, true],
    ["for all the text", "?", { from: 0, to: 1 }, false],
    ["for the first token", "? = 1;", { from: 0, to: 1 }, true],
    ["for the last", "a = ?", { from: 4, to: 5 }, true],
    ["beside what a check refused", "a = 100;", { from: 7, to: 7 }, false],
    ["after that, at the end of a line", "a = 100", { from: 7, to: 7, endsLine: true }, true],
    ["in place of that", "a = 100;", { from: 4, to: 7 }, true],
  ])("%s", (_, text, candidate, expected) => {
    expect(sceneOf(text).allowsHole(candidate)).toBe(expected);
  });

  test("may borrow the last four names that its leaf has read", () => {
    const scene = sceneOf("a b c d c e ?", P.seq(name.pipe(C.many()), "!"));
    const hole = scene.outlookAfter({ from: 12, pieces: [] }).offers.find(({ isHole }) => isHole);
    const borrowed = scene.withKnownNames({ from: 12, to: 12, pieces: [{ text: "x " }, hole] });
    expect(borrowed.map(({ pieces }) => pieces.map(({ text }) => text).join(""))).toEqual([
      "x e",
      "x c",
      "x d",
      "x b",
    ]);
    expect(scene.withKnownNames(borrowed[0])).toEqual([]);
  });
});

describe("the budget", () => {
  test("is smaller for a short text", () => {
    const runs = [0, 10_000, 1e6].map((length) => new Budget(length).balance / RUN);
    expect(runs).toEqual([10_000, 15_000, 30_000]);
  });

  test("is earned once by text that is read, less by text that is deleted, and only up to a limit", () => {
    const budget = new Budget(0);
    const full = budget.balance;
    budget.spend(3, 1000);
    expect([full - budget.balance, budget.work]).toEqual([3600, 3600]);
    budget.readTo(10);
    budget.deleteTo(110, 100);
    budget.readTo(50);
    budget.readTo(111);
    expect(full - budget.balance).toBe(3600 - 11 * 30 - 100 * 4);
    budget.readTo(1e6);
    expect([budget.balance, budget.debt]).toEqual([full, 0]);
  });

  test.each([
    [1, 4],
    [6, 19],
    [1000, 19],
  ])("pays for a run with %d opaque calls as for %d, but counts one", (calls, runs) => {
    const budget = new Budget(0);
    budget.spend(1, 0, calls);
    expect([10_000 - budget.balance / RUN, budget.work]).toEqual([runs, RUN]);
  });

  test("is ample until three tenths have gone", () => {
    const budget = new Budget(0);
    budget.spend(2999, 0);
    expect(budget.isAmple).toBe(true);
    budget.spend(2, 0);
    expect(budget.isAmple).toBe(false);
  });

  test("is overdrawn when even deletion would leave more than the credit unpaid", () => {
    const budget = new Budget(0);
    budget.balance = -1400;
    const overdrawn = [99, 100].map((length) => budget.isOverdrawn(length, 1000));
    expect([budget.debt, ...overdrawn]).toEqual([350, true, false]);
  });

  test("allows a trial work in proportion to the text", () => {
    expect([maxTrialWork(0), maxTrialWork(1000)]).toEqual([20_000, 120_000]);
  });
});

describe("a bracket", () => {
  const items = name.pipe(C.many());
  const closer = P.lazy(() => P.seq(name, word("od")));

  test.each([
    ["between", name.pipe(C.between("(", word("end"))), ["(", "end"]],
    ["words around a loop", P.seq(word("do"), items, word("end")), ["do", "end"]],
    [
      "symbols around a rule",
      P.seq(
        token("<"),
        P.lazy(() => name),
        token(">"),
      ),
      ["<", ">"],
    ],
    ["space at its ends", P.seq(/\s*/, "<", items, ">", "", P.lookahead(name)), ["<", ">"]],
    ["a closer at the end of a rule", P.seq(word("do"), items, closer), ["do", "od"]],
    ["a word and a symbol", P.seq(word("let"), items, token(";")), undefined],
    ["nothing that nests", P.seq(token("<"), name, token(">")), undefined],
    ["a choice of closers", P.seq("<", items, P.alt(">", "/>")), undefined],
    ["a closer of space", P.seq("#", items, "\n"), undefined],
    ["no opener", P.seq(name, items, word("end")), undefined],
    [
      "one token",
      P.seq(
        P.lazy(() => token("|")),
        /\s*/,
      ),
      undefined,
    ],
    ["no sequence", P.alt("<", items, ">"), undefined],
  ])("with %s", (_, parser, expected) => {
    expect(bracketOf(parser)).toEqual(expected && { open: expected[0], close: expected[1] });
  });

  test("passes over a pattern only if that reads both nothing and space", () => {
    expect([/\s*/, / +/, /a*/].map((each) => isBlank(P.regexp(each)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("is in the lexicon, with the grammar's words and whether it has blocks", () => {
    const { openers, closers, isLiteral, hasBlocks } = lexiconOf(braced);
    expect([[...openers].sort(), [...closers].sort()]).toEqual([
      ["[", "if", "{"],
      ["]", "end", "}"],
    ]);
    expect(["THEN", "than"].map(isLiteral)).toEqual([true, false]);
    const chained = name.pipe(C.chain(() => name));
    expect([hasBlocks, lexiconOf(indented).hasBlocks, lexiconOf(chained).hasBlocks]).toEqual([
      false,
      true,
      true,
    ]);
    expect([...lexiconOf(P.letter().pipe(C.between('"', '"'))).openers]).toEqual([]);
  });
});

describe("lines", () => {
  const text = Rope.of("\ufeff a\r\n\t\tb c \r\n\r\n d\re");

  test("start and end at a break of any sort, and after a byte-order mark", () => {
    expect(
      [2, 8, 17, 18].map((at) => [lines.lineStart(text, at), lines.lineEnd(text, at)]),
    ).toEqual([
      [1, 3],
      [5, 11],
      [15, 17],
      [18, 19],
    ]);
    expect([2, 9, 18].map((at) => lines.indentAt(text, at))).toEqual([" ", "\t\t", ""]);
    expect([7, 9].map((at) => lines.startsLine(text, at))).toEqual([true, false]);
  });

  test("below and above are those with content, up to a depth", () => {
    expect([...lines.linesBelow(text, 0, text.length)]).toEqual([7, 16, 18]);
    expect([...lines.linesBelow(text, 0, 16, 1)]).toEqual([16]);
    expect([...lines.linesAbove(text, 18, 1)]).toEqual([16, 2]);
    expect([...lines.linesAbove(text, 18, 0)]).toEqual([]);
    expect([...lines.linesAbove(text, 2, 1)]).toEqual([]);
  });

  test("are each found once in a long text", () => {
    const long = Rope.of("ab\n  cd\n".repeat(2000));
    const starts = Array.from({ length: 2000 }, (_, index) => 8 * index);
    expect([...lines.linesBelow(long, 2, long.length, 0)].join()).toBe(starts.slice(1).join());
    expect([...lines.linesAbove(long, long.length, 0)].reverse().join()).toBe(starts.join());
  });

  test.each([
    ["a\r\nb\nc", 0, "\r\n"],
    ["a\r\nb\nc", 3, "\n"],
    ["a\nb\r\nc", 6, "\r\n"],
    ["a\rb", 3, "\r"],
    ["a", 0, "\n"],
  ])("in %j, near %d, break with %j", (written, at, expected) => {
    expect(lines.lineBreakAt(Rope.of(written), at)).toBe(expected);
  });

  test("are trimmed to their content", () => {
    expect([lines.trimmed(text, 3, 15), lines.trimmed(text, 10, 15)]).toEqual([
      { from: 7, to: 10 },
      undefined,
    ]);
  });
});
