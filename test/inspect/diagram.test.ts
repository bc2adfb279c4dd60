import { describe, expect, test } from "@jest/globals";
import {
  alt,
  createLanguage,
  custom,
  digit,
  eof,
  fail,
  generate,
  lazy,
  lookahead,
  not,
  oneOf,
  optWhitespace,
  regexp,
  seq,
  string,
} from "pipeparse";
import { bytes, uint } from "pipeparse/binary";
import {
  block,
  chain,
  infixLeft,
  label,
  many,
  many1,
  manyTill,
  named,
  optional,
  postfix,
  precedence,
  prefix,
  reparse,
  sepBy,
  sepBy1,
  times,
} from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { railroad, toEbnf } from "pipeparse/inspect";
import { lexer } from "pipeparse/tokens";
import { counting, examples, sumOrProduct, unfolding } from "./support.js";

const a = string("a");
const { tokenize, token } = lexer({ if: /if/i, number: /\d+/, "(": "(" }, { skip: / / });
const nested = lazy(() => seq("(", nested.pipe(optional()), ")"));

describe("toEbnf", () => {
  test("writes a rule for each name, the top one first", () => {
    const expected = [
      "Expression ::= Sum | Product",
      'Sum ::= Number ("+" Number)*',
      'Product ::= Number ("*" Number)*',
      "Number ::= /\\d+/",
    ].join("\n");
    expect(toEbnf(sumOrProduct)).toBe(expected);
    expect(toEbnf(sumOrProduct.pipe(compile()))).toBe(expected);
  });

  test.each([
    [seq(alt("a", "b"), "c"), '("a" | "b") "c"'],
    [seq(a.pipe(many()), a.pipe(many1()), a.pipe(optional())), '"a"* "a"+ "a"?'],
    [
      seq(a.pipe(times(3)), a.pipe(many({ min: 2 })), a.pipe(many({ max: 4 }))),
      '"a"{3} "a"{2,} "a"{0,4}',
    ],
    [a.pipe(sepBy(",", { trailing: true })), '("a" ("," "a")* ","?)?'],
    [a.pipe(sepBy1(",", { min: 3, max: 5 })), '"a" ("," "a"){2,4}'],
    [a.pipe(manyTill(";")), '(!";" "a")* ";"'],
    [seq(lookahead("a"), not(alt("b", "c")), eof()), '&"a" !("b" | "c") ? end of input ?'],
    [
      seq(string("if", { ignoreCase: true }), '"', "\n", oneOf("+-]")),
      `"if"i '"' "\\n" /[+\\-\\]]/u`,
    ],
    [alt("a", seq("b", fail("nothing"))), '"a"'],
    [
      a.pipe(precedence([[prefix("-", String), postfix("!", String)], [infixLeft("+", String)]])),
      '"-"* "a" "!"* ("+" "-"* "a" "!"*)*',
    ],
    [a.pipe(block()), '? indent ? "a" (? new line ? "a")* ? dedent ?'],
    [a.pipe(chain(() => "b")), '"a" ? chain: known at run time ?'],
    [
      generate(function* () {
        yield* a;
      }),
      "? generate: known at run time ?",
    ],
    [custom(() => ({ expected: "x" })), "? custom: known at run time ?"],
    [regexp(/.+/).pipe(reparse(digit())), "/.+/ => /[0-9]/"],
    [seq(bytes("PNG"), bytes([1, 2]), uint(16, "le")), '"PNG" 0x01 0x02 ? uint16 le ?'],
    [tokenize.pipe(reparse(seq(token("if"), token("("), token("number")))), '"if"i "(" /\\d+/'],
    [nested, '"(" start? ")"'],
  ])("case %#", (parser, expected) => {
    expect(toEbnf(parser)).toBe("start ::= " + expected);
  });

  test("leaves out optional space, and says so", () => {
    const parser = seq("a", optWhitespace(), /\s+/, /[ ,]*/);
    expect(toEbnf(parser)).toBe(
      'start ::= "a" /\\s+/ /[ ,]*/\n/* Optional space between tokens is left out. */',
    );
    expect(toEbnf(parser, { space: true })).toBe('start ::= "a" /\\s*/ /\\s+/ /[ ,]*/');
  });

  test("gives a long labelled pattern a rule", () => {
    const colour = regexp(/#[\da-f]{3}(?:[\da-f]{3})?/).pipe(label("colour"));
    expect(toEbnf(seq(colour, colour))).toBe(
      "start ::= colour colour\ncolour ::= /#[\\da-f]{3}(?:[\\da-f]{3})?/",
    );
  });

  test("keeps different rules of one name apart, and copies of one rule together", () => {
    const rule = (text) => string(text).pipe(named("start"));
    expect(toEbnf(seq(rule("a"), rule("b"), rule("a"))).split("\n")).toEqual([
      "start_3 ::= start start_2 start",
      'start ::= "a"',
      'start_2 ::= "b"',
    ]);
  });

  test("folds a grammar that unfolds for ever, or says where it stopped", () => {
    expect(toEbnf(lazy(unfolding))).toBe('start ::= "x" | "(" start start ")"');
    expect(toEbnf(counting())).toContain("? more rules, without end ?");
  });

  test("stays small where parts are shared or nested many times over", () => {
    let shared = a;
    let lists = a;
    for (let i = 0; i < 40; i++)
      [shared, lists] = [seq(shared, shared), lists.pipe(sepBy1(`,${i}`))];
    expect(toEbnf(seq(shared, lists)).length).toBeLessThan(10_000);
  });
});

describe("railroad", () => {
  const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);

  test("draws a diagram for each named rule, with links and separators", () => {
    const html = railroad(sumOrProduct);
    expect(all(html, /<section id="(\w+)"/g)).toEqual(["Expression", "Sum", "Product", "Number"]);
    const [, sum] = html.match(/<svg.*<\/svg>/g);
    expect(all(sum, /href="(.*?)"/g)).toEqual(["#Number"]);
    expect(all(sum, /<text.*?>(.*?)</g)).toEqual(["Number", "&#34;+&#34;"]);
  });

  test.each(Object.keys(examples))("links only to its own diagrams, for %s", (name) => {
    const html = railroad(examples[name]);
    const ids = all(html, /<section id="(.*?)"/g);
    expect(new Set(all(html, /href="#?(.*?)"/g))).toEqual(new Set(ids));
    expect(new Set(ids).size).toBe(ids.length);
    expect(html).not.toMatch(/NaN|undefined|Infinity|https?:/);
  });

  test("keeps a grammar's text as text", () => {
    const markup = '"><img src=x>';
    const rules = createLanguage({
      [markup]: (r) => seq(markup, regexp(/<img>/).pipe(label(markup)), r[markup]),
    });
    expect(railroad(rules[markup], { title: markup })).not.toContain("<img");
  });
});
