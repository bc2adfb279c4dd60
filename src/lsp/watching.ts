// What makes a server read its workspace, and read it again.
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type Connection,
  type FileEvent,
  type InitializeParams,
} from "vscode-languageserver";
import type { Log } from "./log.js";
import { keyOf } from "./uris.js";
import type { StoredFiles } from "./workspace.js";

export function startWatching(
  connection: Connection,
  stored: StoredFiles,
  { capabilities, workspaceFolders, rootUri }: InitializeParams,
  log: Log,
): void {
  const urisOf = (folders: { uri: string }[]): string[] => folders.map(({ uri }) => uri);
  stored.changeFolders(workspaceFolders ? urisOf(workspaceFolders) : rootUri ? [rootUri] : [], []);
  if (capabilities.workspace?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
      stored.changeFolders(urisOf(added), urisOf(removed)),
    );
  }
  if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  // Only `list` knows which files belong, and a folder that is moved is one event under its own name.
  connection.client
    .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
    .catch((thrown: unknown) => log("cannot watch files", thrown));
}

export function filesChanged(stored: StoredFiles, events: FileEvent[]): void {
  for (const { uri, type } of events) {
    if (type !== FileChangeType.Changed) stored.list();
    if (type !== FileChangeType.Deleted) stored.reread(keyOf(uri));
  }
}

/** An editor that does not watch files still tells when it opens or saves one, which may be new. */
export function fileTouched(stored: StoredFiles, uri: string): void {
  if (!stored.files.has(keyOf(uri))) stored.list();
}
