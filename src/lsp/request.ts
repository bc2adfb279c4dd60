import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type ClientCapabilities,
} from "vscode-languageserver";
import type { Project, Source } from "./project.js";
import { keyOf } from "./uris.js";
import { pause, SLICE } from "./workspace.js";

/** An answer that a request cannot be met, and why. */
export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "the text has changed meanwhile");
}

/** What a handler needs for one request. */
export class Request {
  readonly project: Project;
  readonly client: ClientCapabilities;
  readonly #token: CancellationToken;
  #resumedAt = Date.now();

  constructor(project: Project, client: ClientCapabilities, token: CancellationToken) {
    this.project = project;
    this.client = client;
    this.#token = token;
    this.#checkCancelled();
  }

  /** The open file that the request is about. */
  source({ uri }: { uri: string }): Source {
    const key = keyOf(uri);
    if (!this.project.open.has(key)) throw refusal(`${uri} is not open`);
    return this.project.source(key)!;
  }

  /** Waits until the workspace has been read. The request's places mean nothing if its file changes meanwhile. */
  async wholeWorkspace(source?: Source): Promise<void> {
    const { stored, open } = this.project;
    while (stored?.loading) {
      let listener: { dispose(): void } | undefined;
      const cancelled = new Promise(
        (stop) => (listener = this.#token.onCancellationRequested(stop)),
      );
      await Promise.race([stored.loading, cancelled]);
      listener?.dispose();
      this.#checkCancelled();
    }
    if (source && open.get(source.key)?.document !== source.document) throw contentModified();
  }

  /** In long work, lets other messages have a turn. One of them may cancel it, or change a text under it. */
  async takeTurns(): Promise<void> {
    if (Date.now() - this.#resumedAt < SLICE) return;
    const { revision } = this.project;
    await pause();
    this.#checkCancelled();
    if (this.project.revision !== revision) throw contentModified();
    this.#resumedAt = Date.now();
  }

  #checkCancelled(): void {
    if (this.#token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, "the request was cancelled");
  }
}
