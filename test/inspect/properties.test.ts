// The tools on random grammars of text, bytes and tokens, with recovery and left recursion.
import { expect, test } from "@jest/globals";
import { complete, lint, railroad, sample, toEbnf, trace } from "pipeparse/inspect";
import { assertSame, observe } from "../properties/agreement.js";
import { check } from "../properties/settings.js";
import { build, cases, interpret } from "../reference/index.js";

const KINDS = ["text", "bytes", "lexed"];

/** The runs on which the contract says what happens. */
const specified = ({ grammar, runs }) =>
  runs.filter(({ input, options }) => {
    const reference = interpret(grammar, input, options);
    return reference && !reference.unspecified;
  });

test.each(KINDS)("a trace of %s has parse's result", (kind) => {
  check(cases(kind), 60, (example) => {
    const built = build(example.grammar);
    for (const { input, options } of specified(example)) {
      const expected = observe(built, input, options).outcome;
      for (const all of [false, true]) {
        const parse = () => trace(built.parser, input, { ...options, all }).result;
        const { outcome } = observe({ ...built, parser: { parse } }, input, options);
        assertSame(outcome, expected, "the trace differs from parse");
      }
    }
  });
});

test.each(KINDS)("any grammar of %s can be linted, drawn, and sampled or refused", (kind) => {
  let sampled = 0;
  check(cases(kind), 25, ({ grammar }) => {
    const { parser } = build(grammar);
    for (const { message } of lint(parser)) expect(message).not.toContain("undefined");
    expect(toEbnf(parser) + railroad(parser)).not.toMatch(/NaN|undefined/);
    let inputs = [];
    try {
      inputs = sample(parser, { count: 2 });
    } catch (error) {
      if (error.name !== "GrammarError") throw error;
    }
    for (const input of inputs) expect(parser.parse(input).ok).toBe(true);
    sampled += inputs.length;
  });
  expect(sampled).toBeGreaterThan(20);
});

test("a completed literal continues what was typed", () => {
  let literals = 0;
  check(cases("text"), 60, (example) => {
    const built = build(example.grammar);
    for (const { input } of specified(example)) {
      const parse = () => complete(built.parser, input);
      const { result = [], thrown } = observe({ ...built, parser: { parse } }, input, {}).outcome;
      expect(thrown ?? "").not.toMatch(/^(Type|Range)Error/);
      for (const { text, from } of result.filter(({ kind }) => kind === "literal")) {
        expect(text.toLowerCase().startsWith(input.slice(from).toLowerCase())).toBe(true);
        literals++;
      }
    }
  });
  expect(literals).toBeGreaterThan(20);
});
