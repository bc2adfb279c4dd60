import type { TreeIndentContext } from "@codemirror/language";
import type { SyntaxNode } from "@lezer/common";
import { escapeRegExp } from "../core/kinds/literal/literal.js";
import { startsWord } from "../core/words.js";
import type { Nesting } from "../editor/notation/nesting.js";
import { Enclosures } from "./enclosures.js";
import { tokenBefore, topOf } from "./leaves.js";
import type { NodeTypes } from "./node-types.js";

/** The starts of the lines that are indented anew as they are typed. */
export function reindentedBy({ openersOf, clauses }: Nesting): RegExp | undefined {
  // One more letter makes a name of a word, which then goes back in.
  const sources = [...openersOf.keys(), ...clauses].map(
    (text) => escapeRegExp(text) + (startsWord(text) ? "\\w?" : ""),
  );
  return sources.length ? new RegExp(`^\\s*(?:${sources.join("|")})$`, "i") : undefined;
}

export class Indentation {
  private readonly enclosures: Enclosures;

  constructor(
    private readonly nesting: Nesting,
    private readonly types: NodeTypes,
  ) {
    this.enclosures = new Enclosures(nesting, types);
  }

  /** That of the line that starts at the context's position. With `null` a line keeps its own, and a new one that of the last. */
  at(context: TreeIndentContext): number | null {
    const { pos, unit, textAfter } = context;
    const top = topOf(context.node);
    const holder = top.resolve(pos, 0);
    const isInLeaf = this.types.factsOf(holder.type) && !holder.type.isError;
    const before = isInLeaf ? undefined : tokenBefore(this.types, top, pos);
    if (!before) return null;
    const indentAt = (position: number): number => context.lineIndent(position, -1);

    // Where indentation has a meaning, only a line that is new may be given one.
    const isNew = context.simulatedBreak !== null || !textAfter.trim();
    if (isNew && this.opensBlock(context, before)) return indentAt(before.from) + unit;

    const around = this.enclosures.after(before);
    if (around) {
      const start = pos + textAfter.length - textAfter.trimStart().length;
      const first = textAfter.trim() ? top.resolve(start, 1) : undefined;
      const literal = first && this.types.factsOf(first.type)?.literal;
      const base = indentAt(around.open);
      const own = first && this.enclosures.closedBy(first);
      if (!own) return literal && this.nesting.clauses.has(literal) ? base : base + unit;
      // If an inner bracket lacks the same closer, one that is typed inside it is meant for it.
      const isInner = !isNew && around.closer === literal && context.lineIndent(pos) >= base;
      return isInner ? base : indentAt(own.open);
    }
    const closed = isNew ? this.enclosures.closedBy(before) : undefined;
    return closed ? indentAt(closed.open) : null;
  }

  /** It goes by the text, since a mend may have taken out a header that has no body yet. */
  private opensBlock({ state, pos }: TreeIndentContext, leaf: SyntaxNode): boolean {
    const { blockOpeners } = this.nesting;
    if (!leaf.type.isError) return blockOpeners.has(this.types.factsOf(leaf.type)?.literal ?? "");
    const text = state.doc.sliceString(leaf.from, Math.min(leaf.to, pos)).trimEnd();
    return [...blockOpeners].some((opener) => text.endsWith(opener));
  }
}
