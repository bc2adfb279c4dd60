// Enter takes the selected completion. So where a word is valid as it stands, that word heads the
// list, and on it Enter closes the list and goes on to start a line.
import { closeCompletion, selectedCompletion, type Completion } from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

interface AsTyped extends Completion {
  readonly isAsTyped: true;
}

export function asTyped(label: string): AsTyped {
  return { label, type: "text", boost: 99, isAsTyped: true };
}

export function enterKeepsWord(): Extension {
  const keydown = ({ key }: { key: string }, view: EditorView): boolean => {
    const selected = key === "Enter" && selectedCompletion(view.state);
    if (selected && "isAsTyped" in selected) closeCompletion(view);
    return false;
  };
  // This runs before every keymap, whichever comes first among the extensions.
  return Prec.highest(EditorView.domEventHandlers({ keydown }));
}
