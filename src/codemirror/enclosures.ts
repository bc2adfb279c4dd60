// A bracket need not be a rule of its own, so brackets are paired among the children of each rule.
import type { SyntaxNode, Tree } from "@lezer/common";
import { startsWord } from "../core/words.js";
import type { Nesting } from "../editor/notation/nesting.js";
import type { NodeTypes } from "./node-types.js";

/** Where a bracket's opener and its closer start. The closer may be missing. */
export interface Enclosure {
  readonly open: number;
  readonly close: number;
  readonly closer: string;
}

interface Opener {
  readonly literal: string;
  readonly from: number;
  /** Its own literals that have been met. */
  readonly middles: Set<string>;
}

export class Enclosures {
  /** Offsets count from the tree's start. Without this, indenting a long list would be quadratic. */
  private readonly known = new WeakMap<Tree, Enclosure[]>();

  constructor(
    private readonly nesting: Nesting,
    private readonly types: NodeTypes,
  ) {}

  /** The innermost bracket that is open after a leaf. */
  after(leaf: SyntaxNode): Enclosure | undefined {
    return this.find(leaf, ({ open, close }) => open <= leaf.from && close >= leaf.to);
  }

  /** The bracket that a leaf closes. */
  closedBy(leaf: SyntaxNode): Enclosure | undefined {
    const literal = this.types.factsOf(leaf.type)?.literal;
    return this.find(leaf, ({ close, closer }) => close === leaf.from && closer === literal);
  }

  private find(leaf: SyntaxNode, test: (each: Enclosure) => boolean): Enclosure | undefined {
    for (let rule = leaf; !rule.type.isTop && rule.parent;) {
      rule = rule.parent;
      const tree = rule.tree!;
      if (!this.known.has(tree)) this.known.set(tree, this.pair(rule));
      for (const { open, close, closer } of this.known.get(tree)!) {
        const placed = { open: rule.from + open, close: rule.from + close, closer };
        if (test(placed)) return placed;
      }
    }
    return undefined;
  }

  /** In the order of their closers, so inner ones come first. */
  private pair(rule: SyntaxNode): Enclosure[] {
    const { closersOf, openersOf, middlesOf } = this.nesting;
    const found: Enclosure[] = [];
    const openers: Opener[] = [];
    const cursor = rule.cursor();
    for (let more = cursor.firstChild(); more; more = cursor.nextSibling()) {
      const literal = this.types.factsOf(cursor.type)?.literal;
      if (literal === undefined) continue;
      const from = cursor.from - rule.from;
      const last = openers.at(-1);
      const partners = openersOf.get(literal);
      let index = partners ? openers.length - 1 : -1;
      while (index >= 0 && !partners!.has(openers[index]!.literal)) index--;
      if (index >= 0)
        found.push({ open: openers.splice(index)[0]!.from, close: from, closer: literal });
      // Its opener is in the rule around this one, as `function` is before a body that has the `end`.
      else if (partners && from && startsWord(literal) && !rule.type.isTop)
        found.push({ open: 0, close: from, closer: literal });
      else if (last && middlesOf.get(last.literal)?.has(literal) && !last.middles.has(literal))
        last.middles.add(literal);
      else if (closersOf.has(literal)) openers.push({ literal, from, middles: new Set() });
    }
    return found;
  }
}
