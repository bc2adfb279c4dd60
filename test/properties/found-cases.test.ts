// Cases on which random grammars have caught the library out, too rare for a short round to draw.
import { numbered } from "../reference/generator/grammars.js";
import { literal } from "../reference/generator/leaves.js";
import { expr, type Expr } from "../reference/grammar.js";
import { assertAgreement } from "./agreement.js";

/** An expression from its op, its parts (a string or a pattern stands for one), and its settings. */
function of(op: string, ...parts): Expr {
  const settings = parts.find((part) => part.constructor === Object && !part.op);
  const toExpr = (part) => {
    if (typeof part === "string") return literal(part);
    return part.op ? part : expr("regexp", [], { source: part.source, flags: part.flags });
  };
  return expr(op, parts.filter((part) => part !== settings).map(toExpr), settings);
}

const self = () => of("rule", { index: 0 });
const line = (item) => of("recover", item, of("skipUntil", of("builtIn", { name: "endOfLine" })));
const hiddenIn = (name: string) => of("hidden", of("context", "(", { name }));

/** A rule's body, and an input for it. */
const CASES = {
  "debug around the seed of a left recursion": [of("memo", of("debug", self())), ""],
  "left recursion through a compiled part": [of("island", self()), ""],
  "a lookbehind in a choice, at the end": [of("seq", "a", of("alt", /(?<=\w)/)), "a"],
  "a word boundary in a choice, at the end": [of("seq", "a", of("alt", /\b/, "b")), "a"],
  "an anchor in a group that is not first": [of("seq", /[a-z]+(?:^|,)/), "ab"],
  "an anchor in a lookbehind's second branch": [of("seq", "a", /(?<=\s|^)b/), "ab"],
  "a Unicode pattern inside a surrogate pair": [of("many", of("seq", /[^a]/, /b*/u)), "😀"],
  "a hidden failure's context, through a choice": [of("alt", hiddenIn("x")), ""],
  "hidden failures in different contexts": [of("alt", hiddenIn("x"), hiddenIn("y")), ""],
  "hidden failures, then one that is listed": [
    of("alt", hiddenIn("x"), hiddenIn("y"), of("context", "a", { name: "z" })),
    "",
  ],
  "a failure that is listed, then a hidden one": [
    of("alt", of("context", "a", { name: "z" }), hiddenIn("x")),
    "",
  ],
  "a tie with the end of a reparsed value": [
    of("optional", of("reparse", of("text", ""), "b")),
    "b",
  ],
  "recovery from a reparse, after a tie": [
    of("many", of("recover", of("reparse", of("text", "a"), "b"), of("skipPast", ";"))),
    "a",
  ],
  "recovery inside a lookahead": [
    of("lookahead", of("many", of("recover", "a", of("skipPast", ";")))),
    "x",
  ],
  "mixed indentation before any recover has run": [
    of("block", of("seq", "b", of("block", line("c")))),
    "\tb\n c",
  ],
  "a deeper line before any recover has run": [of("block", of("alt", "k", line("a"))), "k\n x\nk"],
};

const recoveredComma = () => of("recover", ",", of("succeed"));
for (const trailing of [false, true]) {
  for (const input of ["", "x", "a,ax", "aa,"]) {
    const settings = { trailing, keepSeparators: true, min: input ? 0 : 2 };
    const list = of("sepBy", of("optional", "a"), recoveredComma(), settings);
    CASES[`an empty round with a recovered separator: ${trailing}, "${input}"`] = [list, input];
  }
}

test.each(Object.entries(CASES))("%s", (_, [body, input]) => {
  const grammar = numbered({ reads: "text", start: self(), rules: [{ body }], shared: [] });
  const [reference] = assertAgreement({ grammar, runs: [{ input, options: {} }] });
  expect(reference).toBeDefined();
});
