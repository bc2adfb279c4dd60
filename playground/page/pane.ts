import { lintGutter } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { find } from "./dom.js";
import { theme } from "./theme.js";

/** Hears of a new text before the editor shows it, and must call `apply`. */
type OnChange = (text: string, apply: () => void) => void;

/** An editor with a line of status below it. */
export class Pane {
  readonly view: EditorView;
  private readonly status: HTMLElement;
  private readonly extensions: Extension;

  constructor(id: string, extensions: Extension, onChange: OnChange) {
    this.view = new EditorView({
      parent: find(`#${id} .editor`),
      // A listener would come too late to save a text on which the grammar never ends.
      dispatchTransactions(transactions, view) {
        const apply = (): void => view.update(transactions);
        const last = transactions.findLast(({ docChanged }) => docChanged);
        if (last) onChange(last.newDoc.toString(), apply);
        else apply();
      },
    });
    this.status = find(`#${id} .status`);
    this.extensions = [
      basicSetup,
      lintGutter(),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-labelledby": `${id}-title` }),
      extensions,
    ];
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts on another text, at its top and with nothing to undo. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  lineAt(offset: number): number {
    const { doc } = this.view.state;
    return doc.lineAt(Math.min(offset, doc.length)).number;
  }

  report(text: string, tone: "good" | "bad" | "dim"): void {
    // A screen reader speaks each change.
    if (this.status.textContent !== text) this.status.textContent = text;
    this.status.className = `status ${tone}`;
  }
}
