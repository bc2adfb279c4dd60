import {
  CodeActionKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type Command,
} from "vscode-languageserver";
import { rangeOfError } from "../editor/error-range.js";
import { titleOfFix } from "../format/fix.js";
import { diagnosticOf } from "./diagnostics.js";
import { workspaceEdit } from "./edits.js";
import { rangeOf, extentIn, textOf, touches } from "./positions.js";
import type { Request } from "./request.js";

/** For a client that takes only commands. Its argument is the edit. */
export const APPLY_FIX = "pipeparse.applyFix";

export function takesActions(client: ClientCapabilities): boolean {
  return !!client.textDocument?.codeAction?.codeActionLiteralSupport;
}

export function quickFixes(request: Request, params: CodeActionParams): (CodeAction | Command)[] {
  const { client } = request;
  const source = request.source(params.textDocument);
  const { uri, version, document } = source;
  const only = params.context?.only;
  if (only && !only.includes(CodeActionKind.QuickFix) && !only.includes(CodeActionKind.Empty))
    return [];
  const asked = extentIn(document, params.range);
  return document.errors.flatMap((error): (CodeAction | Command)[] => {
    const { fix, hole } = error;
    // The fix of a hole would delete what is being typed.
    if (!fix || hole || !(touches(asked, fix) || touches(asked, rangeOfError(document, error))))
      return [];
    const title = titleOfFix(textOf(document, fix), fix.insert);
    const edits = [{ range: rangeOf(document, fix), newText: fix.insert }];
    const edit = workspaceEdit(client, [{ uri, version, edits }]);
    if (!takesActions(client)) return [{ title, command: APPLY_FIX, arguments: [edit] }];
    const diagnostics = [diagnosticOf(source, error, client)];
    const preferred = client.textDocument?.codeAction?.isPreferredSupport && { isPreferred: true };
    return [{ title, kind: CodeActionKind.QuickFix, diagnostics, edit, ...preferred }];
  });
}
