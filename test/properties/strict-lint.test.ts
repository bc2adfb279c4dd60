import { lint } from "pipeparse/inspect";
import { casesOf } from "../reference/generator/index.js";
import { expr } from "../reference/grammar.js";
import { build, cases } from "../reference/index.js";
import { check } from "./settings.js";

/** A grammar with no recursion over two letters, which has many a mistake. */
function plain(dice, depth = 3) {
  const parts = () => dice.list(2, 3, () => plain(dice, depth - 1));
  const text = () => expr("string", [], { text: dice.pick(["a", "b", "ab", "ba"]) });
  if (!depth) return text();
  return dice.weighted([
    [2, text],
    [3, () => expr("seq", parts())],
    [3, () => expr("alt", parts())],
    [1, () => expr("optional", [plain(dice, depth - 1)])],
    [2, () => expr("many", [expr("seq", [text(), plain(dice, depth - 1)])], { max: 2 })],
  ]);
}

/** The same language as a pattern, which backtracks into every choice and loop. */
function sourceOf({ op, of, text }) {
  const parts = of.map(sourceOf);
  const forms = {
    seq: parts.join(""),
    alt: parts.join("|"),
    optional: `${parts[0]}?`,
    many: `${parts[0]}{0,2}`,
  };
  return `(?:${text ?? forms[op]})`;
}

test("each example is in the language that a grammar spells out, and is refused", () => {
  const grammars = casesOf((dice) => ({
    grammar: { reads: "text", start: plain(dice), rules: [], shared: [] },
    runs: [],
  }));
  let found = 0;
  check(grammars, 60, ({ grammar }) => {
    const { parser } = build(grammar);
    for (const { example } of lint(parser, { strict: true })) {
      if (example === undefined) continue;
      found++;
      expect(example).toMatch(new RegExp(`^${sourceOf(grammar.start)}$`));
      expect(parser.parse(example).ok).toBe(false);
    }
  });
  expect(found).toBeGreaterThan(30);
});

test.each(["text", "bytes"])(
  "on any grammar of %s it ends, and an example is refused or read as it says",
  (reads) => {
    check(cases(reads), 40, ({ grammar }) => {
      const { parser } = build(grammar);
      for (const { code, example } of lint(parser, { strict: true }))
        if (example !== undefined)
          expect(parser.parse(example).ok).toBe(/exponential|groups/.test(code));
    });
  },
);
