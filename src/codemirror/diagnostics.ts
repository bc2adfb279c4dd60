import type { Action, Diagnostic as LintDiagnostic } from "@codemirror/lint";
import { Text, type EditorState } from "@codemirror/state";
import type { Extent } from "../core/extent.js";
import type { Diagnostic, TextEdit, Warning } from "../core/results.js";
import { Document } from "../editor/document.js";
import { rangeOfError } from "../editor/error-range.js";
import { titleOfFix } from "../format/fix.js";
import type { GrammarLanguage } from "./language.js";
import type { Region } from "./region.js";

/** A fix as it is offered, with positions in the editor. */
interface Remedy extends Extent {
  readonly name: string;
  readonly insert: Text;
}

/** What a host has before each line of a region, such as the `> ` of a quotation. */
function marginAt(state: EditorState, region: Region, offset: number): string {
  const start = region.positionOf(offset - region.document.positionAt(offset).column + 1);
  const margin = state.doc.sliceString(state.doc.lineAt(start).from, start);
  return /^[\s>]*$/.test(margin) ? margin : "";
}

function remedyOf(state: EditorState, region: Region, fix: TextEdit): Remedy {
  const replaced = Document.builderOf(region.document).text.slice(fix.from, fix.to);

  const margin = marginAt(state, region, fix.from);
  const lines = fix.insert.split(/\r\n?|\n/).map((line, index) => (index ? margin + line : line));
  // A gap goes with the line break before it.
  const [from, to] = [region.positionOf(fix.from), region.positionOf(fix.to)];
  return { name: titleOfFix(replaced, fix.insert), from, to, insert: Text.of(lines) };
}

/** The fix of an error with a hole would delete what is being typed. */
function fixOf(problem: Diagnostic | Warning): TextEdit | undefined {
  return problem.kind === "warning" || problem.hole ? undefined : problem.fix;
}

/** The fix of that name, for an error whose mark touches a range. */
function findRemedy(
  language: GrammarLanguage,
  state: EditorState,
  name: string,
  { from, to }: Extent,
): Remedy | undefined {
  const region = language.regionAt(state, from);
  for (const error of region?.document.errors ?? []) {
    const fix = fixOf(error);
    const mark = region!.rangeOf(rangeOfError(region!.document, error));
    const remedy = fix && mark.from <= to && mark.to >= from && remedyOf(state, region!, fix);
    if (remedy && remedy.name === name) return remedy;
  }
  return undefined;
}

function actionFor(language: GrammarLanguage, shown: Remedy, shownIn: Text): Action {
  const { name } = shown;
  return {
    name,
    apply(view, from, to) {
      const { state } = view;
      // An underline stays for a moment after an edit, which may have moved or outdated its fix.
      const remedy =
        state.doc === shownIn ? shown : findRemedy(language, state, name, { from, to });
      if (!remedy || state.readOnly) return;
      view.dispatch({
        changes: { from: remedy.from, to: remedy.to, insert: remedy.insert },
        selection: { anchor: remedy.from + remedy.insert.length },
        scrollIntoView: true,
        userEvent: "input.fix",
      });
      view.focus();
    },
  };
}

/** The errors and warnings of an editor's text, as CodeMirror's linter takes them. */
export function diagnosticsOf(language: GrammarLanguage, state: EditorState): LintDiagnostic[] {
  const { doc, readOnly } = state;
  return language.regionsIn(state).flatMap((region) => {
    const { document } = region;
    return [...document.errors, ...document.warnings].map((problem): LintDiagnostic => {
      const notes = (problem.related ?? []).map(
        ({ span, message }) =>
          `line ${doc.lineAt(region.positionOf(span.start.offset)).number}: ${message}`,
      );
      const fix = readOnly ? undefined : fixOf(problem);
      return {
        ...region.rangeOf(rangeOfError(document, problem)),
        severity: problem.kind === "warning" ? "warning" : "error",
        message: [problem.message, ...notes].join("\n"),
        actions: fix ? [actionFor(language, remedyOf(state, region, fix), doc)] : [],
      };
    });
  });
}
