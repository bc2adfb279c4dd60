// When a long check or `chain` around an edit goes without the value of its first part.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { ropeInputOf } from "../../src/editing/rope-input.js";
import { parsedBy, snapshotOf, typing } from "../support/snapshots.js";

const PROVISIONAL = { provisional: true };
const hasWaited = ({ state }) => ropeInputOf(state).hasWaited;
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

const letters = P.regexp(/[a-z]{1,10}/).pipe(C.many());
const withoutX = C.must((all) => !all.join("").includes("x"), "has an x");
const checked = letters.pipe(withoutX);

describe("a check", () => {
  test.each([
    [998, false],
    [999, true],
  ])("of %d letters and one more waits: %s", (count, waits) => {
    const first = parsedBy(P.seq(/-+/, checked), "-".repeat(600) + "a".repeat(count));
    const parsed = typing(first, 700, "x").parse(undefined, PROVISIONAL);
    expect([hasWaited(parsed), messagesOf(parsed)]).toEqual([waits, waits ? [] : ["has an x"]]);
  });

  const TEXT = `${"-".repeat(50)}${"a".repeat(1200)}${"-".repeat(50)}`;
  const between = checked.pipe(C.between(/-*/));
  const first = parsedBy(between, TEXT);
  const waitsAfter = (at, insert) =>
    hasWaited(
      snapshotOf(between, TEXT).edited({ from: at, to: at, insert }).parse(undefined, PROVISIONAL),
    );

  test("waits only if it starts by the edit's end, and looks as far as its start", () => {
    expect([
      waitsAfter(49, "-"),
      waitsAfter(50, "--"),
      waitsAfter(1250, "-"),
      waitsAfter(1290, "-"),
    ]).toEqual([false, true, true, false]);
  });

  test("does not wait in a pass that is not provisional", () => {
    expect(messagesOf(typing(first, 60, "x").parse())).toEqual(["has an x"]);
  });

  test("leaves no outcome that outlives its guess", () => {
    const rule = P.lazy(() => checked).pipe(C.between(/-*/));
    const { snapshot } = typing(parsedBy(rule, TEXT), 60, "x").parse(undefined, PROVISIONAL);
    expect(messagesOf(snapshot.settled().parse())).toEqual(["has an x"]);
    for (const at of [0, TEXT.length + 1])
      expect(messagesOf(typing({ snapshot }, at, "-").parse())).toEqual(["has an x"]);
  });

  test("fails as its part does", () => {
    const parser = P.seq(letters, ";").pipe(C.must(() => true, "never"));
    const parsed = typing(parsedBy(parser, "a".repeat(1200) + ";"), 600, "?").parse(
      undefined,
      PROVISIONAL,
    );
    expect([hasWaited(parsed), parsed.errors[0].span.start.offset]).toEqual([false, 600]);
  });
});

describe("a chain", () => {
  const chained = letters.pipe(C.chain((all) => P.string(all.join("").includes("x") ? "!" : ".")));
  const grown = (count) => typing(parsedBy(chained, "a".repeat(count) + "."), 5, "a").parse();

  test("gives the parser that it last made, while it waits", () => {
    const parsed = typing(grown(999), 5, "x").parse(undefined, PROVISIONAL);
    expect([hasWaited(parsed), parsed.errors]).toEqual([true, []]);
    expect(parsed.snapshot.settled().parse().errors).toMatchObject([
      { expected: expect.arrayContaining(['"!"']) },
    ]);
  });

  test("cannot wait before it has made one of a long part", () => {
    const parsed = typing(grown(998), 5, "x").parse(undefined, PROVISIONAL);
    expect([hasWaited(parsed), parsed.errors.length]).toEqual([false, 1]);
  });
});

describe("the value for a long check", () => {
  /** Only a pass watches the positions in a span, so only a plain run gives ones that can be cloned. */
  function isPlain(leaf, around, text, at = 5) {
    let last;
    const part = leaf.pipe(
      C.mapSpan((_, { start }) => start),
      C.many(),
    );
    const parser = around(part.pipe(C.must((all) => (last = all).length, "empty")));
    typing(parsedBy(parser, text), at, "a").parse();
    try {
      return !!structuredClone(last[0]);
    } catch {
      return false;
    }
  }
  const word = P.regexp(/[a-z]{1,10}/);
  const same = (parser) => parser;
  const { tokenize, token } = lexer({ word: /[a-z]{1,10}/ });
  const recovering = (parser) => P.seq(P.string(";").pipe(C.recover("?", () => null)), parser);

  test.each([
    ["comes from a plain run", word, same, "a".repeat(999), true],
    [
      "but not if it is short",
      word,
      (parser) => P.seq(/-*/, parser),
      "-".repeat(4) + "a".repeat(998),
      false,
    ],
    [
      "nor behind a lexer",
      token("word"),
      (parser) => tokenize.pipe(C.reparse(parser)),
      "a".repeat(999),
      false,
    ],
    ["nor where a memo is growing", word, C.memo(), "a".repeat(999), false],
    ["nor after a recovery", word, recovering, "?" + "a".repeat(999), false],
    ["though before any", word, recovering, ";" + "a".repeat(999), true],
  ])("%s", (_, leaf, around, text, expected) => expect(isPlain(leaf, around, text)).toBe(expected));

  test("sees the variables and the source, and depends on all the text before it", () => {
    const limit = P.variable(0);
    const placed = P.seq(limit.get(), letters).pipe(
      C.mapSpan(([most], { start, source }) => source === "a.txt" && start.offset <= most),
      C.must((fits) => fits, "too far"),
    );
    const parser = P.seq(
      P.integer().pipe(C.store(limit)),
      /-*/,
      P.lazy(() => placed),
    );
    const text = "30" + "-".repeat(28) + "a".repeat(1200);
    const first = parsedBy(parser, text, undefined, { source: "a.txt" });
    const second = typing(first, 500, "a").parse();
    expect([messagesOf(second), messagesOf(typing(second, 10, "-").parse())]).toEqual([
      [],
      ["too far"],
    ]);
  });
});
