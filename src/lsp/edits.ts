import type { ClientCapabilities, TextEdit, WorkspaceEdit } from "vscode-languageserver";

export interface FileEdits {
  uri: string;
  /** `null` for a file that is not open. */
  version: number | null;
  edits: TextEdit[];
}

/** With versions, if the client takes them, so that it can refuse to edit a text that has since changed. */
export function workspaceEdit(client: ClientCapabilities, files: FileEdits[]): WorkspaceEdit {
  if (!client.workspace?.workspaceEdit?.documentChanges)
    return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
  return { documentChanges: files.map(({ edits, ...textDocument }) => ({ textDocument, edits })) };
}
