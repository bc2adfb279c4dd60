import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { Verdict } from "./module/check.js";
import type { Pane } from "./pane.js";

const sentence = (text: string): string => text.replace(/\.?$/, ".");

/** Underlines the mistake and lint's findings in the grammar's editor, and reports the first. */
export function showVerdict(
  pane: Pane,
  { mistake, findings = [] }: Verdict,
  isStale: boolean,
): void {
  const problems: Diagnostic[] = findings
    .filter(({ from }) => from !== mistake?.from)
    .map(({ from, to, message }) => ({ from, to, message, severity: "warning" }));
  if (mistake) {
    const { from, to, message } = mistake;
    problems.unshift({ from, to, message, severity: "error" });
  }
  pane.view.dispatch(setDiagnostics(pane.view.state, problems));

  const [first] = problems;
  if (!first) return pane.report("This grammar is in use.", "dim");
  const problem = `Line ${pane.lineAt(first.from)}: ${sentence(first.message)}`;
  if (!mistake) pane.report(`${problem} This grammar is in use.`, "bad");
  else pane.report(isStale ? `${problem} The last good grammar is in use.` : problem, "bad");
}
