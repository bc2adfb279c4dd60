import {
  CodeActionKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from "vscode-languageserver";
import { APPLY_FIX, takesActions } from "./fixes.js";
import type { Project } from "./project.js";
import { legendFor } from "./tokens.js";

function forFixes(client: ClientCapabilities): ServerCapabilities {
  if (takesActions(client))
    return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
  if (!client.workspace?.applyEdit) return {};
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } };
}

function forTokens(client: ClientCapabilities): ServerCapabilities {
  const tokenTypes = legendFor(client);
  if (!tokenTypes.length) return {};
  const legend = { tokenTypes, tokenModifiers: [] };
  return { semanticTokensProvider: { legend, full: true, range: true } };
}

function forNames(client: ClientCapabilities): ServerCapabilities {
  return {
    documentSymbolProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    hoverProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
}

export function capabilitiesFor(project: Project, client: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    completionProvider: {},
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    ...forFixes(client),
    ...forTokens(client),
    ...(project.hasNames && forNames(client)),
    ...(project.stored && {
      workspaceSymbolProvider: true,
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    }),
    ...project.options.capabilities,
  };
}
