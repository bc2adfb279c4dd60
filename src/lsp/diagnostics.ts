import {
  DiagnosticSeverity,
  type ClientCapabilities,
  type Diagnostic,
} from "vscode-languageserver";
import { quote } from "../core/quote.js";
import type { Diagnostic as SyntaxError, Warning } from "../core/results.js";
import { rangeOfError } from "../editor/error-range.js";
import type { SyntaxDocument } from "../editor/index.js";
import { lengthOf, rangeOf } from "./positions.js";
import type { Project, Source } from "./project.js";
import type { Problem } from "./types.js";

export function diagnosticOf(
  { uri, document }: Source,
  error: SyntaxError | Warning,
  client: ClientCapabilities,
): Diagnostic {
  const { kind, message, code, related } = error;
  const diagnostic: Diagnostic = {
    range: rangeOf(document, rangeOfError(document, error)),
    severity: kind === "warning" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    message,
  };
  if (code !== undefined) diagnostic.code = code;
  if (related && client.textDocument?.publishDiagnostics?.relatedInformation) {
    diagnostic.relatedInformation = related.map(({ message, span }) => ({
      message,
      location: { uri, range: rangeWithin(document, span.start.offset, span.end.offset) },
    }));
  }
  return diagnostic;
}

/** Offsets from a user's callback may lie outside the text. */
function rangeWithin(document: SyntaxDocument, from: number, to: number): Diagnostic["range"] {
  const length = lengthOf(document);
  const clamp = (offset: number): number => Math.min(Math.max(offset, 0), length);
  return rangeOf(document, { from: clamp(from), to: clamp(Math.max(from, to)) });
}

export function unresolvedIn(project: Project, { key, document }: Source): Diagnostic[] {
  const builtins = new Map(
    Object.entries(project.options.builtins ?? {}).map(([kind, names]) => [
      kind,
      new Set(names.map((name) => project.nameKeyOf(name))),
    ]),
  );
  const index = project.index(key);
  return project
    .names(document)
    .references.filter(
      ({ declaration, kinds, use: { name } }) =>
        !declaration &&
        !kinds.some((kind) => builtins.get(kind)?.has(project.nameKeyOf(name))) &&
        !index.resolve({ file: key, kinds, name }),
    )
    .map(({ use, kinds }) => ({
      range: rangeOf(document, use),
      severity: DiagnosticSeverity.Error,
      code: "unresolved",
      message: `there is no ${kinds.join(" or ")} ${quote(use.name)}`,
    }));
}

export function diagnosticOfProblem(document: SyntaxDocument, problem: Problem): Diagnostic {
  const { Error, Warning, Information, Hint } = DiagnosticSeverity;
  const severities = { error: Error, warning: Warning, info: Information, hint: Hint };
  return {
    range: rangeWithin(document, problem.from, problem.to),
    severity: severities[problem.severity ?? "error"] ?? Error,
    message: String(problem.message),
  };
}

/** Stands for all of a file's diagnostics while its grammar throws. */
export function failureOf(reason: string): Diagnostic {
  const start = { line: 0, character: 0 };
  const message = `the grammar threw: ${reason}`;
  return { range: { start, end: start }, severity: DiagnosticSeverity.Error, message };
}
