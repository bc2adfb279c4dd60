import type { ServerCapabilities } from "vscode-languageserver";
import type { SyntaxDocument } from "../editor/index.js";

/** Something that `validate` finds wrong with a stretch of a document. */
export interface Problem {
  message: string;
  from: number;
  to: number;
  /** `"error"` by default. */
  severity?: "error" | "warning" | "info" | "hint" | undefined;
}

/** How a server finds and reads the files that the editor has not opened. */
export interface Workspace {
  /** The URIs of the language's files in a folder, at any depth. */
  list(folderUri: string): Iterable<string> | PromiseLike<Iterable<string>>;
  read(uri: string): string | PromiseLike<string>;
}

/** The options of `serve`. */
export interface ServeOptions {
  /** Reports each use of a name that has no declaration. */
  reportUnresolved?: boolean | undefined;
  /** For each kind, the names that need no declaration. */
  builtins?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Gives more diagnostics. An answer that comes after the next change is dropped. */
  validate?:
    | ((
        document: SyntaxDocument,
        uri: string,
      ) => readonly Problem[] | PromiseLike<readonly Problem[]>)
    | undefined;
  /** Lets the outermost declarations of all these files see each other, open or not. */
  workspace?: Workspace | undefined;
  /** Takes names that differ only in case to be the same. */
  ignoreCase?: boolean | undefined;
  /** What to announce besides, for handlers of your own. */
  capabilities?: ServerCapabilities | undefined;
}

/** What `serve` gives, for handlers of your own. */
export interface LanguageServer {
  /** The latest version of a file that the editor has open. */
  document(uri: string): SyntaxDocument | undefined;
}
