import { describe, expect, test } from "@jest/globals";
import {
  alt,
  createLanguage,
  digit,
  generate,
  integer,
  lazy,
  quoted,
  regexp,
  seq,
  skipPast,
  string,
} from "pipeparse";
import { uint } from "pipeparse/binary";
import { chain, many, map, memo, named, recover, reparse, skip, text } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { formatTrace, trace, traceHtml } from "pipeparse/inspect";
import { lexer } from "pipeparse/tokens";
import { examples, sampleFile, sumOrProduct } from "./support.js";

const flat = (calls) => calls.flatMap((call) => [call, ...flat(call.children)]);
const brief = ({ calls }) =>
  flat(calls).map(({ name, start, end, ok }) => `${ok ? "" : "!"}${name} ${start}-${end}`);

describe("trace", () => {
  test("gives a tree of the named rules, parents first", () => {
    const number = (start) => ({ name: "Number", start, end: start + 1, ok: true, children: [] });
    const whole = { start: 0, end: 3, ok: true };
    expect(trace(sumOrProduct, "2+3")).toEqual({
      input: "2+3",
      result: { ok: true, value: ["2", "3"] },
      omitted: 0,
      calls: [
        {
          name: "Expression",
          ...whole,
          children: [{ name: "Sum", ...whole, children: [number(0), number(2)] }],
        },
      ],
    });
  });

  test("shows alternatives that dispatch would skip, however often the parser has run", () => {
    const parser = alt(string("a").pipe(named("A")), string("b").pipe(named("B"))).pipe(many());
    parser.parse("abab");
    expect(brief(trace(parser, "bb"))).toEqual([
      "!A 0-0",
      "B 0-1",
      "!A 1-1",
      "B 1-2",
      "!A 2-2",
      "!B 2-2",
    ]);
  });

  test("ends a failed call where it had read to", () => {
    expect(brief(trace(seq("a", "b", "c").pipe(named("Abc")), "abx"))).toEqual(["!Abc 0-2"]);
    expect(brief(trace(quoted().pipe(named("Text")), '"ab'))).toEqual(["!Text 0-3"]);
  });

  test("adds the unnamed with all", () => {
    expect(brief(trace(seq("a", alt(/x/, digit())), "a1", { all: true }))).toEqual([
      "seq 0-2",
      '"a" 0-1',
      "alt 1-2",
      "!/x/ 1-1",
      "digit 1-2",
    ]);
  });

  test("follows parsers made at run time, and compiled ones", () => {
    const Digit = digit().pipe(named("Digit"));
    const twice = generate(function* () {
      return [yield* Digit, yield* string("-").pipe(chain(() => Digit))];
    });
    expect(brief(trace(twice, "1-2"))).toEqual(["Digit 0-1", "Digit 2-3"]);
    expect(trace(sumOrProduct.pipe(compile()), "2*3", { all: true })).toEqual(
      trace(sumOrProduct, "2*3", { all: true }),
    );
  });

  test("places the calls of a reparse in the outer input", () => {
    const { tokenize, token } = lexer({ word: /\w+/ }, { skip: /\s+/ });
    const words = tokenize.pipe(reparse(token("word").pipe(named("Word"), many())));
    expect(brief(trace(words, " ab  cd"))).toEqual(["Word 1-3", "Word 5-7", "!Word 7-7"]);
    const inner = seq("=", regexp(/\d+/).pipe(text(), reparse(integer().pipe(named("N")))));
    expect(brief(trace(inner, "=12"))).toEqual(["N 1-3"]);
  });

  test("grows left recursion as parse does, and throws its error where it has no memo", () => {
    const { Sum } = createLanguage({
      Sum: (r) =>
        alt(seq(r.Sum, "-", integer()).pipe(map(([a, , b]) => a - b)), integer()).pipe(memo()),
    });
    expect(trace(Sum, "9-2-3").result).toEqual({ ok: true, value: 4 });
    const loop = lazy(() => seq(loop, "a"));
    expect(() => trace(loop, "a", { all: true })).toThrow(
      "left recursion (lazy -> lazy) needs memo()",
    );
  });

  test("shows only the last of recovery's runs", () => {
    const parser = digit().pipe(
      skip(";"),
      named("Item"),
      recover(skipPast(";"), () => "?"),
      many(),
    );
    const traced = trace(parser, "x;1;y;");
    expect(traced.result).toEqual(parser.parse("x;1;y;"));
    expect(brief(traced)).toEqual(["!Item 0-0", "Item 2-4", "!Item 4-4", "!Item 6-6"]);
  });

  test("takes the options of parse", () => {
    const options = { prefix: true, start: 1, source: "a.txt" };
    expect(trace(sumOrProduct, " 2*3", options).result).toEqual({ ok: true, value: ["2"], end: 2 });
  });

  test.each([1000, 5000])("gives parse's result at a depth of %i", (depth) => {
    const input = "[".repeat(depth) + "]".repeat(depth);
    // Where the stack runs out varies from run to run, so the limit must come well before that.
    const options = { maxDepth: 2010 };
    const traced = trace(examples.json, input, { ...options, all: true });
    expect(JSON.stringify(traced.result)).toBe(JSON.stringify(examples.json.parse(input, options)));
    expect(traced.result.ok).toBe(depth === 1000);
    expect(
      formatTrace(traced)
        .split("\n")
        .every((line) => line.length < 200),
    ).toBe(true);
  });

  describe.each(Object.entries(examples))("on %s", (name, parser) => {
    test.each(["", "broken"])("gives parse's result for the sample in '%s'", (folder) => {
      const input = sampleFile(name, folder);
      for (const all of [false, true]) {
        const traced = trace(parser, input, { all });
        expect(traced.result).toEqual(parser.parse(input));
        const astray = ({ start, end }) => !(0 <= start && start <= end && end <= input.length);
        expect(flat(traced.calls).filter(astray)).toEqual([]);
      }
    });
  });

  describe("on a large input", () => {
    const numbers = Array(30_000).fill("1").join();

    test("keeps the first calls, and counts the rest", () => {
      const traced = trace(sumOrProduct, numbers.replaceAll(",", "+"));
      expect(flat(traced.calls)).toHaveLength(10_000);
      expect(traced.omitted).toBe(20_002);
      expect(formatTrace(traced)).toMatch(/… 20002 calls left out\nThe trace was cut.*\naccepted$/);
    });

    test("keeps the calls that lead to an error", () => {
      const input = `[${numbers},{"a":?}]`;
      const traced = trace(examples.json, input, { maxCalls: 20 });
      const at = input.indexOf("?");
      expect(brief(traced)).toContain(`!Object ${at - 5}-${at}`);
      expect(flat(traced.calls)).toHaveLength(20);
      const gaps = flat(traced.calls).flatMap((call) => call.omittedBefore ?? []);
      expect(gaps).toEqual([traced.omitted]);
    });
  });

  test("refuses bad arguments", () => {
    expect(() => trace(digit(), "1", { maxCalls: 0 })).toThrow("maxCalls");
    expect(() => trace(digit(), Uint8Array.of(1))).toThrow(TypeError);
  });
});

describe("formatTrace", () => {
  test("shows a branch that succeeded on a prefix", () => {
    expect(formatTrace(trace(sumOrProduct, "2*3")).split("\n")).toEqual([
      '✓ Expression 1:1-1:2 "2"',
      '  ✓ Sum 1:1-1:2 "2"',
      '    ✓ Number 1:1-1:2 "2"',
      'failed at 1:2: expected "+" or end of input, found "*"',
    ]);
  });

  test("shows bytes in hex", () => {
    const parser = uint(16).pipe(named("Size"));
    expect(formatTrace(trace(parser, Uint8Array.of(1, 255)))).toBe("✓ Size 0-2 [01 ff]\naccepted");
  });

  test("escapes what a terminal would act on", () => {
    const traced = trace(regexp(/[^]*/).pipe(named("A\x1b")), "\x1b[2J\n");
    expect(formatTrace(traced)).toBe('✓ A\\u001b 1:1-2:1 "\\u001b[2J\\n"\naccepted');
  });

  test("says what to do if no rule has a name", () => {
    expect(formatTrace(trace(digit(), "1"))).toContain("{ all: true }");
  });
});

test("traceHtml keeps names and input as text", () => {
  const markup = '</script><!--<img src="x">';
  const html = traceHtml(trace(seq(markup, "!").pipe(named(markup)), markup), { title: markup });
  expect(html).not.toMatch(/<img|<!--/);
  expect(html.match(/<\/script>/g)).toHaveLength(2);
});
