// The mark that choosing a node or a call puts in the input.
import { foldedRanges, unfoldEffect } from "@codemirror/language";
import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  showPanel,
  WidgetType,
  type DecorationSet,
} from "@codemirror/view";
import { element } from "./dom.js";
import type { Range } from "./module/mistake.js";

class Caret extends WidgetType {
  toDOM(): HTMLElement {
    return element("span", { class: "marked-caret" });
  }
}

const caret = Decoration.widget({ widget: new Caret(), side: 1 });
const background = Decoration.mark({ class: "marked" });
const setMark = StateEffect.define<Range>();

const marked = StateField.define<Range | undefined>({
  create: () => undefined,
  update: (range, { docChanged, effects }) =>
    effects.find((effect) => effect.is(setMark))?.value ?? (docChanged ? undefined : range),
});

/** The marked range, if it has nothing to colour: it is empty, or holds only line breaks. */
function bareMark(state: EditorState): Range | undefined {
  const range = state.field(marked);
  return range && /^\n*$/.test(state.sliceDoc(range.from, range.to)) ? range : undefined;
}

function carets(state: EditorState): DecorationSet {
  const range = bareMark(state);
  return Decoration.set(range ? caret.range(range.from) : []);
}

function backgrounds(state: EditorState): DecorationSet {
  const range = state.field(marked);
  return Decoration.set(range && !bareMark(state) ? background.range(range.from, range.to) : []);
}

const place = showPanel.compute([marked], (state) => {
  const range = state.field(marked);
  if (!range) return null;
  const { number, from } = state.doc.lineAt(range.from);
  const text = `Marked at line ${number}, column ${range.from - from + 1}`;
  return () => ({ dom: element("div", { class: "marked-place dim" }, text) });
});

/** Shows one marked range and its place, until the text changes. */
export const marking = [
  marked,
  place,
  EditorView.decorations.compute([marked], carets),
  EditorView.outerDecorations.compute([marked], backgrounds),
];

/** Marks a range and scrolls the editor to it. The page stays, since the user is at work elsewhere. */
export function mark(view: EditorView, range: Range): void {
  const { length } = view.state.doc;
  const [from, to] = [Math.min(range.from, length), Math.min(range.to, length)];
  const effects: StateEffect<unknown>[] = [
    setMark.of({ from, to }),
    EditorView.scrollIntoView(from, { yMargin: 40 }),
  ];
  foldedRanges(view.state).between(from, from, (start, end) => {
    effects.push(unfoldEffect.of({ from: start, to: end }));
  });
  const { scrollX, scrollY } = window;
  view.dispatch({ effects });
  // Asking for a position makes the editor scroll now, which moves the page too.
  view.coordsAtPos(from);
  window.scrollTo(scrollX, scrollY);
}
