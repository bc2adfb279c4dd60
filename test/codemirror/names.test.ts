import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { grammarSupport } from "pipeparse/codemirror";
import { lua } from "../../examples/lua/index.js";

function completionAtEnd(doc, explicit) {
  const state = EditorState.create({ doc, extensions: grammarSupport(lua) });
  const [source] = state.languageDataAt("autocomplete", doc.length);
  return source(new CompletionContext(state, doc.length, explicit));
}

const namesIn = ({ options }) =>
  options.filter(({ type }) => type === "variable").map(({ label }) => label);

test("completes the visible names in an unfinished line, after the word as it was typed", () => {
  const doc = "do local hidden end\nlocal count\nprint(co";
  const result = completionAtEnd(doc, false);
  expect([result.from, namesIn(result)]).toEqual([doc.length - 2, ["count"]]);
  expect(result.options[0]).toMatchObject({ label: "co", isAsTyped: true });
});

test("offers names only where one fits", () => {
  expect(namesIn(completionAtEnd("local count\nprint(", true))).toEqual(["count"]);
  expect(completionAtEnd("local count\nprint(zz", false).options).toEqual([]);
  expect(namesIn(completionAtEnd("local count\nlocal co", true))).toEqual([]);
});
