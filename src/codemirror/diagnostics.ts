import type { Action, Diagnostic as LintDiagnostic } from "@codemirror/lint";
import { Text, type EditorState } from "@codemirror/state";
import type { Diagnostic, TextEdit, Warning } from "../core/results.js";
import { describeFix } from "../format/fix.js";
import { syntaxDocument } from "./language.js";

function nameOf({ from, to, insert }: TextEdit, state: EditorState): string {
  const words = describeFix(state.sliceDoc(from, to), insert);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The fix of that name, for an error that touches a range. */
function findFix(state: EditorState, name: string, from: number, to: number): TextEdit | undefined {
  return syntaxDocument(state)?.errors.find(
    ({ span, fix }) =>
      span.start.offset <= to && span.end.offset >= from && fix && nameOf(fix, state) === name,
  )?.fix;
}

function actionFor(fix: TextEdit, shownIn: EditorState): Action {
  const name = nameOf(fix, shownIn);
  return {
    name,
    apply(view, from, to) {
      // An underline stays for a moment after an edit, which may have moved or outdated its fix.
      const { state } = view;
      const edit = state.doc === shownIn.doc ? fix : findFix(state, name, from, to);
      if (!edit) return;
      const insert = Text.of(edit.insert.split(/\r\n?|\n/));
      view.dispatch({
        changes: { from: edit.from, to: edit.to, insert },
        selection: { anchor: edit.from + insert.length },
        scrollIntoView: true,
        userEvent: "input.fix",
      });
      view.focus();
    },
  };
}

function convert(problem: Diagnostic | Warning, state: EditorState): LintDiagnostic {
  const { kind, span, message, related = [] } = problem;
  const notes = related.map((note) => `line ${note.span.start.line}: ${note.message}`);
  const fix = kind === "warning" ? undefined : problem.fix;
  return {
    from: span.start.offset,
    to: span.end.offset,
    severity: kind === "warning" ? "warning" : "error",
    message: [message, ...notes].join("\n"),
    actions: fix && !state.readOnly ? [actionFor(fix, state)] : [],
  };
}

/** The errors and warnings of an editor's text, as CodeMirror's linter takes them. */
export function diagnosticsOf(state: EditorState): LintDiagnostic[] {
  const document = syntaxDocument(state);
  if (!document) return [];
  return [...document.errors, ...document.warnings].map((problem) => convert(problem, state));
}
