import { language, ParseContext } from "@codemirror/language";
import type { StateField } from "@codemirror/state";
import { logException } from "@codemirror/view";
import {
  Parser as LezerParser,
  Tree,
  type Input,
  type PartialParse,
  type TreeFragment,
} from "@lezer/common";
import type { Extent } from "../core/extent.js";
import type { Parser } from "../core/types.js";
import { editBetween } from "../editor/edits.js";
import { openDocument, type SyntaxDocument } from "../editor/index.js";
import type { NodeTypes } from "./node-types.js";
import { TreeParse } from "./parse.js";
import { Parts, Region, textOf } from "./region.js";
import { Trees } from "./trees.js";
import { THREW, type Version } from "./version.js";

/** A grammar as one of Lezer's parsers. */
export class GrammarParser extends LezerParser {
  private readonly trees: Trees;
  /** What each of its trees was made of. A host may move a tree, so this holds no position. */
  private readonly sources = new WeakMap<Tree, { document: SyntaxDocument; parts: Parts }>();

  constructor(
    private readonly grammar: Parser<unknown>,
    private readonly types: NodeTypes,
    private readonly version: StateField<Version>,
  ) {
    super();
    this.trees = new Trees(types);
  }

  /** That of one of its trees, which starts at a position. */
  regionOf(tree: Tree, start: number): Region | undefined {
    const source = this.sources.get(tree);
    return source && new Region(source.document, source.parts, start);
  }

  createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly Extent[],
  ): PartialParse {
    const [start, end] = [ranges[0]!.from, ranges.at(-1)!.to];
    const document = this.documentOf(input, fragments, ranges);
    if (!document) {
      const advance = (): Tree => new Tree(this.types.top, [], [], end - start);
      return { advance, parsedPos: end, stoppedAt: null, stopAt() {} };
    }
    const parts = new Parts(ranges);
    const keep = (tree: Tree): void => void this.sources.set(tree, { document, parts });
    return new TreeParse(document, parts, start, this.trees, keep);
  }

  private documentOf(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly Extent[],
  ): SyntaxDocument | undefined {
    const state = ParseContext.get()?.state;
    if (state?.facet(language)?.parser === this) return state.field(this.version).read(state);
    const text = textOf(input, ranges);
    const earlier = fragments.map(({ tree }) => this.sources.get(tree)).find(Boolean)?.document;
    try {
      if (!earlier) return openDocument(this.grammar, text, { ignoreRecover: true });
      return earlier.text === text ? earlier : earlier.edit(editBetween(earlier.text, text));
    } catch (error) {
      if (!state) throw error;
      logException(state, error, THREW);
      return undefined;
    }
  }
}
