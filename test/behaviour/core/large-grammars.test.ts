import { describe, expect, test } from "@jest/globals";
import { alt, integer, lazy, seq, string } from "pipeparse";
import { between, chain, label, or, sepBy } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { lint, railroad, toEbnf } from "pipeparse/inspect";
import { parseStream } from "pipeparse/stream";
import { value } from "../../support/verdict.js";

describe("a grammar that is written as functions", () => {
  let copies = 0;
  const list = (item, open, close) => item.pipe(sepBy(","), between(open, close));
  const plain = () => (copies++, alt(integer(), list(lazy(plain), "[", "]")));
  const forked = () => (
    copies++,
    alt(integer(), list(lazy(forked), "[", "]"), list(lazy(forked), "{", "}"))
  );
  const deeper = (depth = 0) => {
    copies++;
    const inner = () => lazy(() => deeper(depth + 1));
    return alt(integer(), list(inner(), "[", "]"), seq("#".repeat(depth + 1), inner())).pipe(
      label("level " + depth),
    );
  };

  describe.each([plain, forked, deeper])("%p", (make) => {
    test.each(
      Object.entries({
        compile: (parser) =>
          expect(parser.pipe(compile()).parseOrThrow("[1,[2]]")).toEqual([1, [2]]),
        lint: (parser) => expect(lint(parser)).toEqual([]),
        parseStream: (parser) => parseStream(parser, ["[1,[2]]"]).next(),
        toEbnf,
        railroad,
      }),
    )("is copied a few dozen times by %s", async (tool, use) => {
      copies = 0;
      await use(make());
      // A diagram looks four rules deep to tell its rules apart.
      const tellsApart = make === deeper && (tool === "toEbnf" || tool === "railroad");
      expect(copies).toBeLessThan(tellsApart ? 250 : 72);
    });

    test("compiled, reads past the copies that were made for it, again and again", () => {
      const deep = "[".repeat(60) + "1" + "]".repeat(60);
      const input = `[${Array(300).fill(deep)}]`;
      expect(make().pipe(compile()).parseOrThrow(input)).toEqual(JSON.parse(input));
    });
  });
});

test("a grammar whose rules are made on demand, but which ends, is read whole", () => {
  const rules = [];
  const word = (index) => [...index.toString(9)].map((digit) => "abcdefghi"[digit]).join("-");
  const rule = (index) =>
    (rules[index] ??= lazy(() =>
      index < 200 ? seq(word(index), rule(index + 1)) : alt("<", "<="),
    ));
  expect(lint(rule(0)).map(({ code }) => code)).toEqual(["shadowed-literal"]);
});

test("a chain of or is one choice, of any length", () => {
  const words = Array.from({ length: 20_000 }, (_, index) => `${index};`);
  const chained = words.reduce((all, word) => all.pipe(or(word)), string("x"));
  for (const word of ["x", "0;", "19999;"]) expect(value(chained, word)).toBe(word);
});

test("nesting through chain ends in a limit", () => {
  const open = string("[").pipe(chain(() => open));
  expect(open.parse("[".repeat(1e6)).error).toMatchObject({
    kind: "limit",
    message: "nested too deeply",
  });
});
