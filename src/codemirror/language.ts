import { language, Language, syntaxTree } from "@codemirror/language";
import type { EditorState, Facet, StateField } from "@codemirror/state";
import type { SyntaxNode } from "@lezer/common";
import type { Parser } from "../core/types.js";
import type { SyntaxDocument } from "../editor/index.js";
import type { NodeTypes } from "./node-types.js";
import { GrammarParser } from "./parser.js";
import { Parts, Region } from "./region.js";
import { versionField, type Version } from "./version.js";

/** A grammar as one of CodeMirror's languages: that of a whole editor, or nested in another. */
export class GrammarLanguage extends Language {
  declare parser: GrammarParser;
  readonly version: StateField<Version>;

  constructor(
    grammar: Parser<unknown>,
    data: Facet<Record<string, unknown>>,
    readonly types: NodeTypes,
  ) {
    const version = versionField(grammar);
    super(data, new GrammarParser(grammar, types, version), [version]);
    this.version = version;
  }

  override get allowsNesting(): boolean {
    return false;
  }

  /** The text in this language that holds or touches a position. */
  regionAt(state: EditorState, position: number): Region | undefined {
    if (state.facet(language) === this) {
      const document = syntaxDocument(state);
      return document && new Region(document, new Parts([{ from: 0, to: state.doc.length }]), 0);
    }
    for (const side of [-1, 1] as const) {
      let node: SyntaxNode | null = syntaxTree(state).resolveInner(position, side);
      while (node && node.type !== this.types.top) node = node.parent;
      if (node?.tree) return this.parser.regionOf(node.tree, node.from);
    }
    return undefined;
  }

  /** Each text in this language, as far as a host has been parsed. */
  regionsIn(state: EditorState): Region[] {
    const regions = new Map<number, Region>();
    for (const { from, to } of this.findRegions(state)) {
      const region = this.regionAt(state, Math.min(from + 1, to));
      if (region) regions.set(region.start, region);
    }
    return [...regions.values()];
  }
}

/**
 * The document of an editor's text, for extensions of your own such as an outline or a tooltip. It
 * is `undefined` unless `grammarSupport` gives the language of the whole editor, or if one of the
 * grammar's callbacks threw.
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
