import { CompletionContext } from "@codemirror/autocomplete";
import { insertNewlineAndIndent } from "@codemirror/commands";
import { ensureSyntaxTree, foldable, indentOnInput } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import { grammarSupport } from "pipeparse/codemirror";

/** The state, with all of its tree. CodeMirror gives up on that after 20 ms. */
export function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, 60_000);
  return state.update({}).state;
}

/** A `¦` in the text is the cursor. */
export function stateWith(extensions, text) {
  const selection = { anchor: Math.max(0, text.indexOf("¦")) };
  const doc = text.replace("¦", "");
  return parsed(EditorState.create({ doc, selection, extensions: [extensions, indentOnInput()] }));
}

export const stateOf = (parser, text, ...others) =>
  stateWith([grammarSupport(parser), others], text);

export function shown({ doc, selection }) {
  const { head } = selection.main;
  return `${doc.sliceString(0, head)}¦${doc.sliceString(head)}`;
}

export function after(command, state) {
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  return parsed(state);
}

export function typed(state, keys) {
  for (const key of keys)
    state =
      key === "\n"
        ? after(insertNewlineAndIndent, state)
        : parsed(state.update(state.replaceSelection(key), { userEvent: "input.type" }).state);
  return state;
}

/** The text as it looks with each foldable line folded in turn. */
export function foldsIn(state) {
  const text = state.doc.toString();
  return Array.from({ length: state.doc.lines }, (_, index) => state.doc.line(index + 1))
    .map(({ from, to }) => foldable(state, from, to))
    .filter(Boolean)
    .map(({ from, to }) => `${text.slice(0, from)}…${text.slice(to)}`);
}

/** The stretches of text that have a style. */
export function styled(state, style) {
  const found = [];
  highlightTree(ensureSyntaxTree(state, state.doc.length), classHighlighter, (from, to, names) => {
    if (names.split(" ").includes(`tok-${style}`)) found.push(state.sliceDoc(from, to));
  });
  return found;
}

export function completionsIn(state, explicit) {
  const { head } = state.selection.main;
  const [source] = state.languageDataAt("autocomplete", head);
  return source(new CompletionContext(state, head, explicit));
}
