// Runs in the page: CodeMirror's usual setup, with or without the GraphQL example as its language.
/* global document, requestAnimationFrame, addEventListener */
import { diagnosticCount, linter } from "@codemirror/lint";
import { basicSetup, EditorView } from "codemirror";
import { grammarSupport } from "pipeparse/codemirror";
import { graphql } from "../../examples/graphql/index.js";

let view;
let keyToFrame;

/** Resolves once the next frame has been drawn. */
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

addEventListener(
  "keydown",
  ({ timeStamp }) => {
    keyToFrame = new Promise((resolve) => setTimeout(resolve))
      .then(nextFrame)
      .then(() => performance.now() - timeStamp);
  },
  true,
);

globalThis.editor = {
  async open(doc, withGrammar) {
    const start = performance.now();
    const extensions = [
      basicSetup,
      EditorView.theme({ "&": { height: "95vh" } }),
      // So short that every keystroke pays for its errors, and not only the last before a pause.
      linter(null, { delay: 30 }),
      withGrammar ? grammarSupport(graphql) : [],
    ];
    view = new EditorView({ doc, extensions, parent: document.body });
    view.focus();
    await nextFrame();
    return performance.now() - start;
  },
  moveTo(anchor) {
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
  },
  keyToFrame: () => keyToFrame,
  state: () => ({
    text: view.state.doc.toString(),
    errors: diagnosticCount(view.state),
    coloured: view.contentDOM.querySelector("span[class^=ͼ]") !== null,
  }),
};
