import { StateField, type ChangeSet, type EditorState } from "@codemirror/state";
import { logException } from "@codemirror/view";
import type { TextEdit } from "../core/results.js";
import type { Parser } from "../core/types.js";
import { openDocument, type SyntaxDocument } from "../editor/index.js";

export const THREW = "The grammar threw";

/** The last document that was made, and what has changed in the editor since. */
interface Base {
  document: SyntaxDocument;
  changes: ChangeSet;
}

function edited({ document, changes }: Base): SyntaxDocument {
  const edits: TextEdit[] = [];
  changes.iterChanges((from, to, _from, _to, text) =>
    edits.push({ from, to, insert: text.toString() }),
  );
  return document.edit(...edits);
}

/**
 * One version of the editor's text. It is parsed when it is first read, and a callback that throws
 * then cannot stop the user from typing.
 */
export class Version {
  private document: SyntaxDocument | undefined;
  private wasRead = false;

  constructor(
    private readonly parser: Parser<unknown>,
    private base?: Base,
  ) {}

  read(state: EditorState): SyntaxDocument | undefined {
    if (this.wasRead) return this.document;
    this.wasRead = true;
    try {
      const { base, parser } = this;
      this.document = base
        ? edited(base)
        : openDocument(parser, state.doc.toString(), { ignoreRecover: true });
      this.base = undefined;
    } catch (error) {
      logException(state, error, THREW);
    }
    return this.document;
  }

  after(changes: ChangeSet): Version {
    const { document, base, parser } = this;
    if (document) return new Version(parser, { document, changes });
    return new Version(parser, base && { ...base, changes: base.changes.compose(changes) });
  }
}

export function versionField(parser: Parser<unknown>): StateField<Version> {
  return StateField.define({
    create: () => new Version(parser),
    update: (version, { docChanged, changes }) => (docChanged ? version.after(changes) : version),
  });
}
