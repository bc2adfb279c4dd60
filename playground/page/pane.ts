import { lintGutter } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { find } from "./dom.js";
import { theme } from "./theme.js";

/** An editor with a line of status below it. */
export class Pane {
  readonly view: EditorView;
  private readonly status: HTMLElement;
  private readonly extensions: Extension;

  constructor(id: string, extensions: Extension, onChange: () => void) {
    this.view = new EditorView({ parent: find(`#${id} .editor`) });
    this.status = find(`#${id} .status`);
    this.extensions = [
      basicSetup,
      lintGutter(),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-labelledby": `${id}-title` }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      extensions,
    ];
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts on another text, with nothing to undo. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
  }

  /** Replaces the text, in a way that can be undone. */
  replace(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  report(text: string, tone: "good" | "bad" | "dim"): void {
    // A screen reader speaks each change.
    if (this.status.textContent !== text) this.status.textContent = text;
    this.status.className = `status ${tone}`;
  }
}
