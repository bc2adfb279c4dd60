import { ParseContext } from "@codemirror/language";
import type { PartialParse, Tree } from "@lezer/common";
import { Document } from "../editor/document.js";
import type { SyntaxDocument } from "../editor/index.js";
import type { TreeBuilder } from "../editor/tree/builder.js";
import type { Subtree } from "../editor/tree/subtree.js";
import type { Parts } from "./region.js";
import { firstUnread, type Trees } from "./trees.js";

/** How much new text one step reads. */
const SLICE = 8192;

/** A viewport this far into the text does not wait for the tree above it, but for a `SLICE`. */
const FAR = 100_000;

/** Builds the Lezer tree of a document, a slice at a time. What an earlier version has built takes no step. */
export class TreeParse implements PartialParse {
  stoppedAt: number | null = null;
  private readonly builder: TreeBuilder;
  private readonly context = ParseContext.get();
  /** The offset where the viewport starts. */
  private readonly visible: number;
  /** The tree is built from the first of these offsets to the second. */
  private readonly from: number;
  private readTo: number;
  private root: Subtree | undefined;

  constructor(
    document: SyntaxDocument,
    private readonly parts: Parts,
    private readonly start: number,
    private readonly trees: Trees,
    private readonly onDone: (tree: Tree) => void,
  ) {
    this.builder = Document.builderOf(document);
    const visible = parts.offsetOf((this.context?.viewport.from ?? 0) - start);
    this.visible = visible < parts.length ? visible : 0;
    this.from = this.readTo = this.visible > FAR ? this.visible - SLICE : 0;
  }

  get parsedPos(): number {
    return this.start + this.parts.positionOf(this.readTo, 1);
  }

  stopAt(position: number): void {
    this.stoppedAt = position;
  }

  advance(): Tree | null {
    const { parts, stoppedAt, start } = this;
    const goal = stoppedAt === null ? parts.length : parts.offsetOf(stoppedAt - start);
    // An edit is mostly in view, and then this one pass is all that it needs.
    if (!this.root) this.read(Math.max(this.from, this.visible - SLICE), this.visible + SLICE);
    else if (this.readTo < goal) this.read(this.readTo, this.readTo + SLICE);
    if (this.readTo >= goal) return this.finish();
    // This spreads the making of Lezer's nodes over the steps too.
    this.trees.of(this.root!, parts, parts.length);
    return null;
  }

  private read(from: number, to: number): void {
    const end = Math.min(to, this.parts.length);
    const { root } = this.builder.over(from, end);
    this.root = root;
    if (from <= this.readTo) this.readTo = Math.max(this.readTo, end);
    this.readTo = Math.max(this.readTo, firstUnread(root, this.readTo));
  }

  private finish(): Tree {
    const { parts, start, from, readTo } = this;
    let root = this.root!;
    // What an earlier step read is left unread by a later one, if it could not be kept.
    if (firstUnread(root, from) < readTo) ({ root } = this.builder.over(from, readTo));
    const skipped = firstUnread(root, 0);
    if (skipped < from)
      this.context?.skipUntilInView(
        start + parts.positionOf(skipped, 1),
        start + parts.positionOf(from, -1),
      );
    const tree = this.trees.of(root, parts, readTo);
    this.onDone(tree);
    return tree;
  }
}
