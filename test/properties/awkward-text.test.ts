import { AWKWARD } from "../reference/alphabet.js";
import { numbered } from "../reference/generator/grammars.js";
import { literal } from "../reference/generator/leaves.js";
import { expr } from "../reference/grammar.js";
import { assertAgreement } from "./agreement.js";

/** Each of these would also set a global, if it were pasted into the right kind of code. */
const ESCAPES = [
  `"+(X)+"`,
  `'+(X)+'`,
  "${X}",
  "`+(X)+`",
  "*/X;/*",
  "\nX;//",
  "\u2028X;//",
  "\u2029X;//",
].map((text) => text.replace("X", "globalThis.ranAsCode=1"));

const TEXTS = [
  ...AWKWARD,
  ...ESCAPES,
  AWKWARD.join(""),
  "\\u",
  "\ud800",
  "\0",
  "return",
  "state",
  "1",
];

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** For each place where a grammar can hold text: a parser of that text, with the text there. */
const PLACES = {
  literal,
  "literal of any case": (text) => expr("string", [], { text, ignoreCase: true }),
  keyword: (text) => expr("keyword", [], { text }),
  choice: (text) => expr("stringFrom", [], { texts: [text, text + "b", "c"] }),
  "set of characters": (chars) => expr("many", [expr("oneOf", [], { chars })], { min: 1 }),
  pattern: (text) => expr("regexp", [], { source: escaped(text), flags: "" }),
  "class in a pattern": (text) =>
    expr("regexp", [], { source: `[${escaped(text).replaceAll("-", "\\-")}]+`, flags: "" }),
  constant: (value) => expr("to", [literal(value)], { value }),
  label: (name) => expr("label", [literal(name)], { name }),
  context: (name) => expr("context", [literal(name)], { name }),
  name: (name) => expr("named", [expr("lazy", [literal(name)])], { name }),
  "name of a node": (name) => expr("node", [literal(name)], { name }),
  "name of a rule": () => expr("rule", [], { index: 0 }),
  expectation: (name) => expr("alt", [expr("fail", [], { name }), literal(name)]),
  abort: (message) => expr("alt", [literal(message), expr("abort", [], { message })]),
  key: (key) => expr("seqObj", [literal(key), expr("position")], { keys: [key, "other"] }),
  "key of an object": (key) => expr("seqObj", [expr("mark", [literal(key)])], { keys: [key] }),
  operator: (text) =>
    expr("precedence", [expr("succeed", [], { value: 0 }), literal(text)], {
      operators: [{ fixity: "infixNone", level: 0 }],
    }),
};

test.each(Object.entries(PLACES))("text stays data in each %s", (_, place) => {
  for (const text of TEXTS) {
    const rules = [{ name: text, body: literal(text) }];
    const grammar = numbered({ reads: "text", start: place(text), rules, shared: [] });
    const runs = [text, "", "~", text + text].map((input) => ({ input, options: {} }));
    const [valid, empty, broken] = assertAgreement({ grammar, runs });
    expect([valid.outcome.result.ok, broken.outcome.result.ok]).toEqual([true, false]);
    expect(empty).toBeDefined();
  }
  expect(globalThis.ranAsCode).toBeUndefined();
});
