// Which edits are tried for an error.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { oneTokenEdits, shortDeletions } from "../../../src/editor/repair/slips.js";
import { endings, stretches } from "../../../src/editor/repair/stretch.js";
import { unclosed } from "../../../src/editor/repair/unclosed.js";
import { brief, siteIn } from "./support.js";

const cheapestFirst = (candidates) => [...candidates].sort((a, b) => a.cost - b.cost).map(brief);
const unclosedIn = (text, parser?) => {
  const site = siteIn(text, parser);
  return [...unclosed(site, site.offersAfter({ from: site.at, to: site.at, insert: "" }))];
};

test("edits of one token rank by their size, by what they lose and by their nearness", () => {
  const token = C.lexeme(/\s*/);
  const parser = P.seq(token("go"), token(/[a-z]+/).pipe(C.between(token("("), token(")"))));
  expect(cheapestFirst(oneTokenEdits(siteIn("go (a\n  b", parser)))).toEqual([
    "5-5:)",
    "8-8:)",
    "8-9:)",
    "6-8:",
    "8-9:",
    "4-5:",
    "3-3:(",
    "3-4:",
    "0-0:go ",
    "0-2:",
  ]);
});

test("a word that is nearly a keyword is replaced before anything else is tried", () => {
  expect(cheapestFirst(oneTokenEdits(siteIn("lte a")))[0]).toBe("0-3:let");
  expect(cheapestFirst(oneTokenEdits(siteIn("lxx a")))[0]).not.toBe("0-3:let");
});

test.each([
  ["a\r\n  b ?", ["7-7:\r\n  "]],
  ["a\n  b\n ?", ["6-7:  ", "6-7:", "6-7:    "]],
  ["\ta\n?", ["3-3:\t", "3-3:\t\t"]],
])("a line may be broken at the error, or indented like one above: %j", (text, expected) => {
  const edits = oneTokenEdits(siteIn(text, P.regexp(/[^?]*/)));
  expect(edits.filter(({ cost }) => cost === 1.1).map(brief)).toEqual(expected);
});

test("short deletions start at the error or before it, and one takes its line", () => {
  const text = "a b c d e f ? g h\ni";
  const site = siteIn(text, C.lexeme(/\s*/)(/\w/).pipe(C.many()));
  const deleted = shortDeletions(site).map(({ from, to }) =>
    text.slice(from, to).replaceAll(" ", ""),
  );
  expect(deleted.join(" ")).toBe(
    "?g ?gh f? f?g f?gh ef ef? ef?g ef?gh def def? def?g def?gh cdef cdef? cdef?g abcdef bcdef abcdef?gh",
  );
});

describe("for what is not closed", () => {
  test("a string ends with its line or before a mark, or loses its opener or its line", () => {
    expect(cheapestFirst(unclosedIn('let a := "b ;,\nlet'))).toEqual([
      '14-14:"',
      '11-11:"',
      '13-13:"',
      "9-10:",
      '0-0:"',
      '4-4:"',
      '6-6:"',
      '9-9:"',
      "9-14:",
    ]);
  });

  test("a comment may end on a later line too", () => {
    const closers = unclosedIn("let /* a\nb\nc").filter(({ insert }) => insert === "*/");
    expect(closers.map(({ from }) => from)).toEqual([8, 10, 12]);
    expect(unclosedIn("let /*" + "\n".repeat(40)).filter(({ insert }) => insert)).toHaveLength(12);
  });

  test("a comment is opened before its closer, at best at the start of the line", () => {
    const openers = unclosedIn("let a := 1;\n  let b := 2; c\n*/").filter(
      ({ insert }) => insert === "/*",
    );
    expect(cheapestFirst(openers)).toEqual([
      "14-14:/*",
      "18-18:/*",
      "20-20:/*",
      "23-23:/*",
      "24-24:/*",
      "26-26:/*",
    ]);
    expect(openers[0].hidesTo).toBe(30);
  });

  test("a comment some way back may have run on", () => {
    const closers = unclosedIn("let /* a\nb /* c */ d := 1; let e := 2; ?").filter(
      ({ insert }) => insert === "*/",
    );
    expect(closers.map(({ from }) => from)).toContain(15);
  });

  test("a bracket closes after the lines that are indented more than its own", () => {
    const closer = (text) =>
      unclosedIn(text)
        .filter(({ closes }) => closes)
        .map(brief);
    expect(closer("let a :=\n [\n  1 \n\n ?")).toEqual(["15-15:]"]);
    expect(closer("let a := [\n  1\n ?\nlet")).toEqual([]);
  });
});

describe("a stretch", () => {
  const endsIn = (text, least = 0) => [...stretches(siteIn(text), least)].map(({ to }) => to);

  test("ends at each token near the error, then at each line, and then at ever fewer", () => {
    expect(endsIn("? a+b  \nc")).toEqual([0, 1, 3, 4, 5, 7, 9]);
    expect(endsIn("? a+b  \nc", 5)).toEqual([5, 7, 9]);
    const ends = endsIn("?" + "\nabcdefghi".repeat(300));
    expect(ends.slice(0, 5)).toEqual([0, 1, 11, 21, 31]);
    expect(ends.slice(-6)).toEqual([991, 1001, 1261, 1581, 1981, 2481]);
  });

  test("ends at some tokens of a line that has no end", () => {
    const ends = endsIn("?" + " abcdefghi".repeat(300)).filter((end) => end > 1000);
    expect([ends.length > 12, ends.length < 40, ends.at(-1)]).toEqual([true, true, 3001]);
  });

  test("starts at the error, a token before it or its line, with or without closers", () => {
    const [, { candidates }] = stretches(siteIn("let a := [1, 2 ?"), 0);
    expect(candidates.filter(({ insert }) => !insert).map(({ from }) => from)).toEqual([
      15, 13, 11, 10, 9, 0,
    ]);
    expect(cheapestFirst(candidates.filter(({ from }) => from === 15))).toEqual([
      "15-16:",
      "15-16:]",
      "15-16:];",
      "15-16:];let",
    ]);
  });

  test("may be all the rest, from ever further back", () => {
    const cuts = (text) =>
      [...endings(siteIn(text))].filter(({ insert }) => !insert).map(({ from }) => from);
    expect(cuts("let a := 1; ".repeat(3) + "? b")).toEqual([35, 34, 32, 29, 28, 20, 17, 15, 3, 0]);
    expect(brief([...endings(siteIn("let a := [1 // b"))][0])).toBe("11-11:]");
  });
});
