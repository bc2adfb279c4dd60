import { markdown } from "@codemirror/lang-markdown";
import { describe, expect, test } from "@jest/globals";
import { grammarSupport } from "pipeparse/codemirror";
import { lua } from "../../examples/lua/index.js";
import { diagnosticsOf } from "../../src/codemirror/diagnostics.js";
import { completionsIn, foldsIn, parsed, shown, stateWith, styled, typed } from "./support.js";

const support = grammarSupport(lua);
const host = markdown({ codeLanguages: (info) => (info === "lua" ? support.language : null) });
const fenced = (code) => `Text if\n\n~~~lua\n${code}\n~~~\n`;
const quoted = (text) => text.replace(/^(?=.)/gm, "> ");

const marked = (state) =>
  diagnosticsOf(support.language, state).map(({ from, to }) => [from, state.sliceDoc(from, to)]);

describe.each([
  ["with its support", [host, support.support]],
  ["alone", host],
])("Lua in Markdown, %s", (_name, extensions) => {
  const stateOf = (text) => stateWith(extensions, text);

  test("is coloured, also across the marks of a quotation", () => {
    const text = fenced("if a then\n  return 1\nend");
    for (const each of [text, quoted(text)])
      expect(styled(stateOf(each), "keyword")).toEqual(["if", "then", "return", "end"]);
  });

  test("folds", () => {
    expect(foldsIn(stateOf(fenced("x = 1\ndo\n  f()\nend")))).toContain(fenced("x = 1\ndo…end"));
  });

  test("indents", () => {
    expect(shown(typed(stateOf(fenced("if a then¦")), "\nf()\nend"))).toBe(
      fenced("if a then\n  f()\nend¦"),
    );
  });

  test("completes", () => {
    const text = fenced("if a th¦");
    const { from, options } = completionsIn(stateOf(text), false);
    expect([from, options.map(({ label }) => label)]).toEqual([text.indexOf("th"), ["then"]]);
  });
});

describe("errors in Markdown", () => {
  const stateOf = (text) => stateWith([host, support.support], text);

  test("are marked in each block, and follow edits in and above it", () => {
    const long = fenced("x = 1\n".repeat(50) + "if a thne end");
    let state = stateOf(long + quoted(fenced("f()\nwhlie a do end")));
    for (const place of ["Text", "x = 1", "f()"]) {
      const from = state.doc.toString().indexOf(place);
      state = parsed(state.update({ changes: { from, insert: "y" } }).state);
      const now = state.doc.toString();
      expect(marked(state)).toEqual(["thne", "whlie"].map((word) => [now.indexOf(word), word]));
    }
  });

  test("have fixes that keep a quotation's marks, and notes with the editor's lines", () => {
    let state = stateOf(quoted("~~~lua\ndo\n  f()\n~~~"));
    const [{ message, actions, from, to }] = diagnosticsOf(support.language, state);
    expect(message).toContain('line 2: this "do" is not closed');
    const dispatch = (spec) => (state = state.update(spec).state);
    actions[0].apply({ state, dispatch, focus() {} }, from, to);
    expect(state.doc.toString()).toBe(quoted("~~~lua\ndo\n  f()\nend\n~~~"));
  });
});

test("without its support, a valid word opens no list that would catch Enter", () => {
  expect(completionsIn(stateWith(host, fenced("x = n¦")), false)).toBeNull();
});
