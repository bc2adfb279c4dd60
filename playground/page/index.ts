// Joins the grammar's editor, the input's editor and the tabs.
import { javascript } from "@codemirror/lang-javascript";
import { linter, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Parser } from "pipeparse";
import { grammarSupport, syntaxDocument } from "pipeparse/codemirror";
import { afterPause, element, find } from "./dom.js";
import {
  didHang,
  guarded,
  readDraft,
  recall,
  remember,
  saveDraft,
  type Example,
} from "./drafts.js";
import { evaluate, locate } from "./evaluate.js";
import { mark, marking } from "./marking.js";
import { Pane } from "./pane.js";
import { note, panels } from "./panels.js";
import { tabs } from "./tabs.js";

/** Written in by the build. */
declare const EXAMPLES: [Example, ...Example[]];

const picker = find<HTMLSelectElement>("#example");
const panel = find("#panel");
const language = new Compartment();

let example = EXAMPLES.find(({ title }) => title === recall("example")) ?? EXAMPLES[0];
let tab = [...panels.keys()].find((name) => name === recall("tab")) ?? "Value";
/** The last good grammar. */
let inUse: { parser: Parser<unknown>; source: string } | undefined;
/** What a callback of the grammar threw inside the input's editor. */
let thrown: unknown;
/** Whether the typed grammar was refused. It may have thrown only on that input. */
let wasRefused = false;

const loadSoon = afterPause(400, () => guarded(loadGrammar));
const showSoon = afterPause(150, () => guarded(wasRefused ? loadGrammar : showOutput));

const grammar = new Pane("grammar", javascript(), () => {
  save("grammar", grammar);
  loadSoon();
});
const input = new Pane(
  "input",
  [
    language.of([]),
    marking,
    linter(null, { delay: 200 }),
    EditorView.exceptionSink.of((error) => (thrown = error)),
  ],
  () => {
    save("input", input);
    showSoon();
  },
);

function save(part: "grammar" | "input", pane: Pane): void {
  find("#unsaved").hidden = saveDraft(example, part, pane.text);
}

/** Puts a grammar to use, or throws. Some mistakes only show once it parses. */
function use(source: string): void {
  const parser = evaluate(source);
  const support = grammarSupport(parser);
  parser.parse(input.text);
  inUse = { parser, source };
  input.view.dispatch({ effects: language.reconfigure(support) });
  saveDraft(example, "good", source);
}

function showMistake(error: unknown, ending: string): void {
  const { state } = grammar.view;
  const { from, to, message } = locate(error, grammar.text);
  grammar.view.dispatch(setDiagnostics(state, [{ from, to, message, severity: "error" }]));
  grammar.report(`Line ${state.doc.lineAt(from).number}: ${message}${ending}`, "bad");
}

function clearMistake(): void {
  grammar.view.dispatch(setDiagnostics(grammar.view.state, []));
  grammar.report("This grammar is in use.", "dim");
}

function loadGrammar(): void {
  try {
    use(grammar.text);
    wasRefused = false;
    clearMistake();
  } catch (error) {
    wasRefused = true;
    if (!inUse) useLastGood();
    showMistake(error, inUse ? ". The last good grammar is in use." : "");
  }
  showOutput();
}

function useLastGood(): void {
  try {
    use(readDraft(example, "good"));
  } catch {
    // It throws on today's input, so there is none.
  }
}

const count = (items: readonly unknown[], noun: string): string =>
  `${items.length || "No"} ${noun}${items.length === 1 ? "" : "s"}`;

function drawOutput(): HTMLElement[] {
  input.report("Not parsed.", "dim");
  if (!inUse) return [note("There is no grammar to run.")];
  const document = syntaxDocument(input.view.state);
  if (!document) throw thrown;
  const { errors, warnings } = document;
  const summary =
    count(errors, "error") + (warnings.length ? `, ${count(warnings, "warning")}` : "");
  input.report(`${summary}.`, errors.length > 0 ? "bad" : "good");
  return panels.get(tab)!({ ...inUse, document, mark: (range) => mark(input.view, range) });
}

function showOutput(): void {
  const isCurrent = inUse?.source === grammar.text;
  let content: HTMLElement[];
  try {
    content = drawOutput();
    if (isCurrent) clearMistake();
  } catch (error) {
    content = [note(String(error), "bad")];
    if (isCurrent) showMistake(error, "");
  }
  // Putting the same frame back would reload it.
  if (content[0] !== panel.firstChild) panel.replaceChildren(...content);
  // The keyboard scrolls a panel that has nothing else to focus.
  panel.tabIndex = panel.querySelector("[role=treeitem], iframe") ? -1 : 0;
}

function openExample(): void {
  inUse = undefined;
  grammar.open(readDraft(example, "grammar"));
  input.open(readDraft(example, "input"));
}

picker.append(...EXAMPLES.map(({ title }) => element("option", {}, title)));
picker.value = example.title;
picker.addEventListener("change", () => {
  example = EXAMPLES[picker.selectedIndex]!;
  remember("example", example.title);
  openExample();
  guarded(loadGrammar);
});

find("#reset").addEventListener("click", () => {
  grammar.replace(example.grammar);
  input.replace(example.input);
  guarded(loadGrammar);
});

tabs(find("[role=tablist]"), panel, [...panels.keys()], tab, (name) => {
  remember("tab", (tab = name));
  // Left waiting, these would replace the new panel while the user is in it.
  loadSoon.flush();
  showSoon.flush();
  guarded(showOutput);
  panel.scrollTo(0, 0);
});

openExample();
if (didHang()) {
  grammar.report("This grammar did not finish last time. It will run when you edit it.", "bad");
  showOutput();
} else {
  guarded(loadGrammar);
}
