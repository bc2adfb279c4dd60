import type { TextDocumentContentChangeEvent as Change } from "vscode-languageserver";
import type { TextEdit } from "../core/results.js";
import { editBetween } from "../editor/edits.js";
import { openDocument, type SyntaxDocument } from "../editor/index.js";
import { extentIn } from "./positions.js";

/** Opens a text with the server's grammar. It throws if one of the grammar's callbacks does. */
export type Open = (text: string, uri: string) => SyntaxDocument;

/**
 * The changes from `start` on that can be made as one. Each refers to the text that the last one left,
 * but one that lies before it is not moved. That is how editors send the changes of many cursors.
 */
function batchOf(document: SyntaxDocument, changes: Change[], start: number): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let index = start; index < changes.length; index++) {
    const change = changes[index]!;
    const range = "range" in change ? change.range : undefined;
    const last = edits.at(-1);
    if (!range) return last ? edits : [editBetween(document.text, change.text)];
    const stretch = extentIn(document, range);
    if (last && stretch.to >= last.from) break;
    edits.push({ ...stretch, insert: change.text });
  }
  return edits;
}

const plainDocument = (text: string): SyntaxDocument => openDocument(/[^]*/, text);

/** A file that the editor has open. */
export class OpenFile {
  readonly uri: string;
  version: number;
  /** While there is a `failure`, it has no grammar, and only keeps the text in step with the editor's. */
  document!: SyntaxDocument;
  /** What a callback of the grammar threw on this text. */
  failure: { thrown: unknown } | undefined;
  readonly #open: Open;

  constructor(open: Open, uri: string, version: number, text: string) {
    this.#open = open;
    this.uri = uri;
    this.version = version;
    this.#reopen(text);
  }

  change(version: number, changes: Change[]): void {
    this.version = version;
    for (let done = 0; done < changes.length;) {
      const edits = batchOf(this.document, changes, done);
      done += edits.length;
      try {
        this.document = this.document.edit(...edits);
      } catch (thrown) {
        this.failure = { thrown };
        this.document = plainDocument(this.document.text).edit(...edits);
      }
    }
    if (this.failure) this.#reopen(this.document.text);
  }

  #reopen(text: string): void {
    try {
      this.document = this.#open(text, this.uri);
      this.failure = undefined;
    } catch (thrown) {
      this.document = plainDocument(text);
      this.failure = { thrown };
    }
  }
}
