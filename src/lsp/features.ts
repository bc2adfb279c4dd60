import {
  ErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
} from "vscode-languageserver";
import { completions } from "./completion.js";
import { APPLY_FIX, quickFixes } from "./fixes.js";
import { foldingRanges } from "./folding.js";
import { hover } from "./hover.js";
import { definition, highlights, references } from "./navigation.js";
import { prepareRename, rename } from "./rename.js";
import type { Request } from "./request.js";
import { selectionAt } from "./selection.js";
import { documentSymbols, workspaceSymbols } from "./symbols.js";
import { semanticTokens } from "./tokens.js";

/** Makes a connection's handler of one of ours. */
export type Answer = <Params, Result>(
  handler: (request: Request, params: Params) => Result | Promise<Result>,
) => (params: Params, token: CancellationToken) => Promise<Result>;

/** Gives each request its handler. */
export function addFeatures(connection: Connection, answer: Answer): void {
  const { semanticTokens: tokens } = connection.languages;
  tokens.on(
    answer((request, { textDocument }) => semanticTokens(request, request.source(textDocument))),
  );
  tokens.onRange(
    answer((request, { textDocument, range }) =>
      semanticTokens(request, request.source(textDocument), range),
    ),
  );
  connection.onFoldingRanges(
    answer((request, { textDocument }) =>
      foldingRanges(request.source(textDocument).document, request.client),
    ),
  );
  connection.onSelectionRanges(
    answer((request, { textDocument, positions }) => {
      const { document } = request.source(textDocument);
      return positions.map((position) => selectionAt(document, position));
    }),
  );
  connection.onCompletion(answer(completions));
  connection.onCodeAction(answer(quickFixes));
  connection.onExecuteCommand(
    answer(async (_request, { command, arguments: given }) => {
      const edit = given?.[0];
      if (command !== APPLY_FIX || !edit)
        throw new ResponseError(ErrorCodes.InvalidParams, `cannot run the command ${command}`);
      await connection.workspace.applyEdit({ edit });
      return null;
    }),
  );

  connection.onDefinition(answer(definition));
  connection.onReferences(answer(references));
  connection.onDocumentHighlight(answer(highlights));
  connection.onHover(answer(hover));
  connection.onPrepareRename(answer(prepareRename));
  connection.onRenameRequest(answer(rename));
  connection.onDocumentSymbol(
    answer((request, { textDocument }) => documentSymbols(request, request.source(textDocument))),
  );
  connection.onWorkspaceSymbol(answer((request, { query }) => workspaceSymbols(request, query)));
}
