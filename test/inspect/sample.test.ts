import { describe, expect, test } from "@jest/globals";
import {
  alt,
  balanced,
  charWhere,
  createLanguage,
  custom,
  digit,
  eof,
  generate,
  integer,
  keyword,
  lookahead,
  not,
  optWhitespace,
  quoted,
  regexp,
  seq,
  string,
  take,
  trivia,
  variable,
} from "pipeparse";
import {
  align,
  ascii,
  atOffset,
  bitSeq,
  bytes,
  cstring,
  encoded,
  float,
  lengthPrefixed,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import {
  between,
  block,
  chain,
  dispatch,
  followedBy,
  lexeme,
  many,
  many1,
  manyTill,
  memo,
  must,
  named,
  next,
  reparse,
  scoped,
  sepBy,
  skip,
  store,
  times,
} from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { sample } from "pipeparse/inspect";
import { item, lexer } from "pipeparse/tokens";
import { counting, examples, sampleFile, unfolding } from "./support.js";

const size = variable(0);

function expectVaried(parser, options = {}) {
  const inputs = sample(parser, { count: 20, ...options });
  expect(inputs).toHaveLength(20);
  expect(inputs.filter((input) => !parser.parse(input).ok)).toEqual([]);
  expect(new Set(inputs.map((input) => JSON.stringify(input))).size).toBeGreaterThan(4);
}

test("1,000 samples of JSON are accepted by JSON.parse, with equal values", () => {
  const inputs = sample(examples.json, { count: 1000 });
  expect(new Set(inputs).size).toBeGreaterThan(900);
  for (const input of inputs) expect(examples.json.parseOrThrow(input)).toEqual(JSON.parse(input));
});

test("is the same for the same seed, compiled or not, and differs for another", () => {
  const { json } = examples;
  expect(sample(json, { seed: 5 })).toEqual(sample(json, { seed: 5 }));
  expect(sample(json)).toEqual(sample(json));
  expect(sample(json, { seed: 5 })).not.toEqual(sample(json, { seed: 6 }));
  expectVaried(json.pipe(compile()));
});

test("reaches every alternative, however deep", () => {
  let parser = string("!");
  for (let depth = 0; depth < 40; depth++) parser = alt(".", seq("-", parser));
  const inputs = sample(parser, { count: 41 });
  expect(new Set(inputs).size).toBe(41);
  expect(inputs).toContain("-".repeat(40) + "!");
});

test.each([
  /[a-f\d]{8}-\w{2,4}/,
  /(["'])[a-z]*\1/,
  /(?<tag>[a-z]+)=\k<tag>/,
  /\p{Script=Georgian}+[\u{1F600}-\u{1F64F}]/u,
  /(?!a)[a-c]+?\b\./,
  /(?=abc)[a-z]{4}/,
  /[^\0-\x7f]\s\S/,
  /select \d+$/i,
  new RegExp("[[a-z]--[aeiou]]{3}", "v"),
])("generates from %s", (pattern) => expectVaried(regexp(pattern)));

const tok = lexeme(trivia({ line: "#", block: ["/*", "*/"] }));
const depth = variable(0);
const { tokenize, token } = lexer({ let: "let", name: /[a-z]+/, "=": "=" }, { skip: / +/ });

test.each(
  Object.entries({
    "a test of one character": charWhere((char) => char > "ア" && char < "ン", "kana").pipe(
      many1(),
    ),
    "words that need space between them": seq(
      tok(keyword("let")),
      tok(/[a-z]+/),
      tok(keyword("in")),
      optWhitespace(),
    ).pipe(times(12)),
    "a check": integer().pipe(must((n) => n % 3 === 0, "not a multiple")),
    lookaheads: seq(lookahead("key"), /[a-z]+/, not("0"), digit().pipe(followedBy(";")), /./),
    "a terminator": regexp(/[ab]/).pipe(manyTill("bb"), skip(eof())),
    "a count from the input": integer().pipe(skip(":"), chain(take)),
    "a generator": generate(function* () {
      const tag = yield* regexp(/[a-z]+/).pipe(between("<", ">"));
      return yield* string(`</${tag}>`);
    }),
    variables: seq(
      depth.set(2),
      depth.get().pipe(
        chain((n) => digit().pipe(times(n))),
        scoped(depth, (n) => n + 1),
      ),
    ),
    "left recursion": createLanguage({ A: (r) => alt(seq(r.A, "+", r.A), digit()).pipe(memo()) }).A,
    blocks: createLanguage({ A: (r) => alt(seq("if:", r.A), /[x-z]/).pipe(block()) }).A,
    "a grammar that unfolds for ever": unfolding(),
    "one that never repeats": counting(),
    brackets: seq(balanced("(", ")"), digit()),
    "a custom parser": custom((input, at) =>
      /\d/.test(input[at] ?? "") ? { value: 0, end: at + 1 } : { expected: "digit" },
    ),
    "text read twice": regexp(/[^;]*/).pipe(reparse(seq("id", integer())), skip(";")),
    "a quoted number": quoted().pipe(reparse(integer())),
    "a lexer": tokenize,
    "a lexer and its tokens": tokenize.pipe(
      reparse(
        seq(
          token("let"),
          token("name"),
          item(({ text }) => text === "be", '"be"'),
          token("name"),
        ),
      ),
    ),
    "tokens alone": token("name").pipe(sepBy(token("="))),
    "plain items": item((each) => typeof each === "number", "number").pipe(many1()),
    bytes: seq(
      bytes("AB"),
      uint(16, "le"),
      float(32),
      varint(),
      cstring(),
      bitSeq([3, 5]),
      encoded(2),
    ),
    "a count and items": encoded(uint(8)).pipe(times(varint())),
    "a tag and its case": uint(16).pipe(dispatch({ 700: cstring(), 9000: uint(32) })),
    "a pointer": seq(cstring(), cstring().pipe(atOffset(uint(16)))),
    "text in bytes, aligned": seq(ascii(/[a-z]{1,9};/), align(4), uint(8)),
    "a length apart from its field": seq(
      uint(8).pipe(store(size)),
      bytes("MAGIC"),
      cstring().pipe(lengthPrefixed(size.get())),
    ),
    "a length and bytes": uint(32).pipe(chain(takeBytes)),
    "length-prefixed bytes": bytes("MAGIC").pipe(next(cstring()), lengthPrefixed(uint(32))),
  }),
)("satisfies %s", (_name, parser) => expectVaried(parser));

describe("the examples", () => {
  const needExamples = ["png", "zip", "log", "settings"];

  test.each(Object.keys(examples).filter((name) => !needExamples.includes(name)))("%s", (name) =>
    expectVaried(examples[name]),
  );

  test.each(needExamples)(
    "%s, whose callbacks chance cannot satisfy, borrows from a file",
    (name) => {
      const inputs = sample(examples[name], { count: 3, examples: [sampleFile(name)] });
      expect(inputs.map((input) => examples[name].parse(input).ok)).toEqual([true, true, true]);
    },
  );
});

describe("says which rule stopped it", () => {
  const inTop = (make) => createLanguage({ Top: (r) => seq("a", r.Hard), Hard: make }).Top;

  test.each([
    [() => digit().pipe(must(() => false, "never right")), "never right"],
    [(r) => seq("(", r.Hard, ")"), "every way through it fails or leads back to it"],
    [() => alt(), "none of its alternatives can match"],
    [() => seq(/a*/, "a"), 'expected "a", found end of input'],
    [() => custom(() => ({ expected: "magic" })), "nothing was found that custom accepts"],
  ])("case %#", (make, reason) => {
    expect(() => sample(inTop(make))).toThrow(`cannot make a sample: in rule Hard: ${reason}`);
  });

  test("but goes round an alternative that it cannot satisfy", () => {
    const never = digit().pipe(
      must(() => false, "no"),
      named("Never"),
    );
    expect(sample(alt(never, "b").pipe(many({ min: 1, max: 1 })), { count: 2 })).toEqual([
      "b",
      "b",
    ]);
  });
});

test("checks its options", () => {
  expect(sample("a", { count: 0 })).toEqual([]);
  expect(() => sample("a", { count: -1 })).toThrow("count");
  expect(() => sample("a", { seed: NaN })).toThrow("seed");
  expect(() => sample("a", { examples: ["b"] })).toThrow('expected "a"');
});
