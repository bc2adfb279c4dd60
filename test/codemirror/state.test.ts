// What needs no view. test/browser has the rest.
import { CompletionContext } from "@codemirror/autocomplete";
import { foldable } from "@codemirror/language";
import { EditorState, Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { describe, expect, jest, test } from "@jest/globals";
import fc from "fast-check";
import { alt, GrammarError, regexp, seq, trivia } from "pipeparse";
import { uint } from "pipeparse/binary";
import { grammarSupport, syntaxDocument } from "pipeparse/codemirror";
import { must } from "pipeparse/combinators";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { script } from "../../examples/script/index.js";
import { toml } from "../../examples/toml/index.js";

const stateOf = (parser, doc, ...others) =>
  EditorState.create({ doc, extensions: [grammarSupport(parser), others] });

test("a wrong argument is refused at once", () => {
  expect(() => grammarSupport(undefined)).toThrow(GrammarError);
  expect(() => grammarSupport(uint(8))).toThrow("needs a parser of text");
  expect(() => grammarSupport(json, true)).toThrow("grammarSupport needs an object as its options");
});

describe("syntaxDocument", () => {
  test("is undefined without the extension", () => {
    expect(syntaxDocument(EditorState.create())).toBeUndefined();
  });

  test("follows any changes, whichever versions are read", () => {
    const change = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", "1", ",", "[", "]\r\n", "😀"));
    const steps = fc.array(fc.tuple(fc.array(change, { maxLength: 3 }), fc.boolean()));
    const property = fc.property(steps, (steps) => {
      let state = stateOf(json, "[1,\r\n[2, 3]]");
      for (const [picks, isRead] of steps) {
        const { length } = state.doc;
        const changes = picks.map(([at, removed, insert]) => {
          const from = at % (length + 1);
          return { from, to: Math.min(length, from + removed), insert };
        });
        state = state.update({ changes }).state;
        if (!isRead) continue;
        const text = state.doc.toString();
        expect(syntaxDocument(state).text).toBe(text);
        expect(syntaxDocument(state).errors[0]?.span).toEqual(json.parse(text).error?.span);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test("does not read the whole text after an edit", () => {
    const state = stateOf(json, `[${"1,\n".repeat(1000)}1]`);
    syntaxDocument(state);
    const toString = jest.spyOn(Text.prototype, "toString");
    const next = state.update({ changes: { from: 1, insert: "2" } }).state;
    expect(syntaxDocument(next).errors).toEqual([]);
    expect(toString.mock.results.map(({ value }) => value)).toEqual(["2"]);
    toString.mockRestore();
  });

  test("reports a callback that throws once, and works again after the next edit", () => {
    const thrown = [];
    const parser = regexp(/.*/).pipe(must((text) => !text || JSON.parse(text), "is false"));
    const sink = EditorView.exceptionSink.of((error) => thrown.push(error.name));
    const broken = stateOf(parser, "[", sink);
    expect([syntaxDocument(broken), syntaxDocument(broken)]).toEqual([undefined, undefined]);
    expect(thrown).toEqual(["SyntaxError"]);
    expect(syntaxDocument(broken.update({ changes: { from: 1, insert: "]" } }).state).text).toBe(
      "[]",
    );
  });
});

describe("folding", () => {
  /** The text as it looks with each foldable line folded in turn. */
  function folds(parser, text) {
    const state = stateOf(parser, text);
    return Array.from({ length: state.doc.lines }, (_, index) => state.doc.line(index + 1))
      .map(({ from, to }) => foldable(state, from, to))
      .filter(Boolean)
      .map(({ from, to }) => `${text.slice(0, from)}…${text.slice(to)}`);
  }

  test.each([
    ["nothing on one line", json, "[1, 2]\n", []],
    ["each level", json, '{\n "a": [\n  1\n ]\n}', ["{…}", '{\n "a": […]\n}']],
    ["the innermost of a line", json, "[[\n 1\n], 2,\n 3]", ["[[…], 2,\n 3]"]],
    ["a closer that shares its line", json, "[1,\n 2]", ["[1,…"]],
    [
      "a body below a description",
      graphql,
      '"D"\ntype A {\n  a: B\n}',
      ['"D"…}', '"D"\ntype A {…}'],
    ],
    ["a comment", seq(trivia({ block: ["/*", "*/"] }), "x"), "/* a\n b */\nx", ["/* a…\nx"]],
    ["no list of definitions", graphql, "scalar A\nscalar B\n", []],
    ["a block by indentation", script, "if a:\n    b\n    c\nd\n", ["if a:…\nd\n"]],
    ["an array among lines", toml, "a = [\n  1,\n]\nb = 2\n", ["a = […]\nb = 2\n"]],
  ])("%s", (_name, parser, text, expected) => expect(folds(parser, text)).toEqual(expected));
});

describe("completion", () => {
  /** What each option would make of the text. */
  function results(parser, text, explicit) {
    const state = stateOf(parser, text);
    const [source] = state.languageDataAt("autocomplete", text.length);
    const result = source(new CompletionContext(state, text.length, explicit));
    return result?.options.map(({ label }) => text.slice(0, result.from) + label).sort();
  }

  test("finishes a word unasked, but offers punctuation only on request", () => {
    expect(results(json, "[t", false)).toEqual(["[true"]);
    expect(results(json, "[1", false)).toBeUndefined();
    expect(results(json, "[1", true)).toEqual(["[1,", "[1]"]);
  });

  test("gives each literal its own start", () => {
    expect(results(seq(alt("<=", "<"), "("), "<", true)).toEqual(["<(", "<="]);
  });

  test("offers nothing inside a string or a comment", () => {
    expect(results(json, '["t', false)).toEqual([]);
    expect(results(graphql, "# t", false)).toEqual([]);
  });
});
