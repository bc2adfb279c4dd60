import { expect, test } from "@jest/globals";
import { alt, regexp, seq, trivia, whitespace } from "pipeparse";
import { lexeme, named } from "pipeparse/combinators";
import { lint, railroad, toEbnf } from "pipeparse/inspect";

test("space that can fail leaves later alternatives reachable", () => {
  expect(lint(alt(trivia({ block: ["/*", "*/"] }), "/*x"))).toEqual([]);
  expect(lint(alt(trivia({ line: "#" }), "x"))).toMatchObject([
    { code: "unreachable-alternative" },
  ]);
});

test.each([regexp(/[\s,]*/), regexp(/[\s,]*/).pipe(named("Ignored")), whitespace()])(
  "whatever a lexeme skips is left out of a diagram: %#",
  (space) => {
    const token = lexeme(space);
    const pair = seq(token("a"), token("b"));
    expect(toEbnf(pair).split("\n")).toEqual([
      'start ::= "a" "b"',
      expect.stringContaining("left out"),
    ]);
    expect(toEbnf(pair, { space: true })).toContain("\\s");
  },
);

test("a very long pattern or literal is cut short", () => {
  const long = seq(new RegExp("[ab]c".repeat(3000), "i"), "d".repeat(14_000));
  expect(toEbnf(long)).toMatch(/^start ::= \/.{1,60}…\/i "d{1,60}…"$/);
  expect(railroad(long)).not.toContain("[ab]c".repeat(50));
});
