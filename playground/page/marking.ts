import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

interface Range {
  from: number;
  to: number;
}

const setMark = StateEffect.define<Range>();
const decoration = Decoration.mark({ class: "marked" });

/** Shows one marked range, until the text changes. */
export const marking = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    const range = effects.find((effect) => effect.is(setMark))?.value;
    if (!range) return docChanged ? Decoration.none : marks;
    return Decoration.set(range.from < range.to ? decoration.range(range.from, range.to) : []);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** Marks a range and scrolls the editor to it. The page stays, since the user is at work elsewhere. */
export function mark(view: EditorView, range: Range): void {
  const { length } = view.state.doc;
  const [from, to] = [Math.min(range.from, length), Math.min(range.to, length)];
  view.dispatch({ effects: setMark.of({ from, to }) });
  const { top, bottom } = view.lineBlockAt(from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) {
    view.scrollDOM.scrollTop = top - clientHeight / 3;
  }
}
