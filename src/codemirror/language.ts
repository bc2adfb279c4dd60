import {
  defineLanguageFacet,
  indentNodeProp,
  language,
  Language,
  languageDataProp,
} from "@codemirror/language";
import type { EditorState, StateField } from "@codemirror/state";
import { NodeType, Parser as TreeParser, Tree, type Input, type PartialParse } from "@lezer/common";
import type { Parser } from "../core/types.js";
import type { SyntaxDocument } from "../editor/index.js";
import { versionField, type Version } from "./version.js";

/**
 * CodeMirror finds a language's data through the top node of a Lezer tree. That node is all it gets:
 * a copy of the document's tree would cost each keystroke what the document saves.
 */
class TopNodeParser extends TreeParser {
  constructor(private readonly topNode: NodeType) {
    super();
  }

  createParse({ length }: Input): PartialParse {
    const advance = (): Tree => new Tree(this.topNode, [], [], length);
    return { advance, parsedPos: length, stoppedAt: null, stopAt() {} };
  }
}

/** A grammar as one of CodeMirror's languages. */
export class GrammarLanguage extends Language {
  readonly topNode: NodeType;
  readonly version: StateField<Version>;

  constructor(parser: Parser<unknown>) {
    const data = defineLanguageFacet();
    const topNode = NodeType.define({
      id: 0,
      name: "Document",
      top: true,
      props: [
        [languageDataProp, data],
        // With no opinion, a new line keeps the indentation of the last. The default is none.
        [indentNodeProp, () => null],
      ],
    });
    const version = versionField(parser);
    super(data, new TopNodeParser(topNode), [version]);
    this.topNode = topNode;
    this.version = version;
  }
}

/**
 * The document of an editor's text, for extensions of your own such as an outline or a tooltip. It
 * is `undefined` if the state has no `grammarSupport`, or if one of the grammar's callbacks threw.
 *
 * @example
 * import { EditorState } from "@codemirror/state";
 *
 * const state = EditorState.create({ doc: "7", extensions: grammarSupport(integer()) });
 * syntaxDocument(state.update({ changes: { from: 0, insert: "1" } }).state)?.text; // => "17"
 */
export function syntaxDocument(state: EditorState): SyntaxDocument | undefined {
  const active = state.facet(language);
  return active instanceof GrammarLanguage ? state.field(active.version).read(state) : undefined;
}
