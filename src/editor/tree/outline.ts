// Builds the tree from the notes of one pass. What the pass skipped is taken from an earlier tree, or left unread.
import type { CoreParser } from "../../core/node.js";
import type { Rope } from "../../editing/rope.js";
import type { Outcome } from "../../reuse/outcome.js";
import { commentsIn, linesIn } from "./comments.js";
import type { Range, TreeListener } from "./listener.js";
import type { Section, Stretch, TokenFacts, TreeNote } from "./notes.js";
import { withOperatorNodes, type Term } from "./operators.js";
import { branch, grouped, inRule, isBlank, joined, leaf, marked, type Subtree } from "./subtree.js";
import { isOperator, styleOfName } from "./tokens.js";

/** All that the open sections say of the next token. */
interface Context {
  readonly outer: Context | undefined;
  readonly section: Section | undefined;
  /** What the innermost rule, field, mark or term has so far. */
  readonly parts: Subtree[];
  /** For a table with named operators: what it has read. */
  readonly terms: Term[] | undefined;
  readonly style: string | undefined;
  readonly inOperator: boolean;
  /** The innermost label, and how many tokens there had been before it. */
  readonly label: string | undefined;
  readonly labelledAt: number;
}

/** An outcome that is being built, from `index` of its context's parts on. */
interface Rerun {
  readonly outcome: Outcome;
  readonly end: number;
  readonly context: Context;
  readonly index: number;
  readonly setting: string;
}

export class OutlineBuilder {
  /** Whether a fragment that the pass relied on did not fit where it now stands, and was dropped. */
  isStale = false;
  private context: Context = {
    outer: undefined,
    section: undefined,
    parts: [],
    terms: undefined,
    style: undefined,
    inOperator: false,
    label: undefined,
    labelledAt: -1,
  };
  /** The text up to here is covered. */
  private at = 0;
  private tokens = 0;
  private readonly reruns: Rerun[] = [];
  private readonly text: Rope;
  private readonly listener: TreeListener;

  constructor(text: Rope, listener: TreeListener) {
    this.text = text;
    this.listener = listener;
  }

  /** `failed` makes the text that is left one error. */
  build(notes: readonly TreeNote[], failed: boolean): Subtree {
    const { text } = this;
    for (const note of notes) {
      if (note.kind === "close") this.close();
      else if (note.kind === "rerun") this.beginFragment(note.from, note.outcome);
      else if ("name" in note) this.open(note);
      // A lexer's token that a grammar was given twice stands once.
      else if (note.from >= this.at) this.addStretch(note);
      if (this.reruns.length) this.keepFragments();
    }
    while (this.context.outer) this.close();
    if (failed) {
      this.cover("space", this.firstNonSpace());
      this.cover("error", text.length);
    }
    this.fillGap(text.length);
    return branch("rule", "", joined(this.context.parts));
  }

  private firstNonSpace(): number {
    const { text } = this;
    for (let at = this.at; at < text.length; at += 256) {
      const found = text.slice(at, at + 256).search(/\S/);
      if (found >= 0) return at + found;
    }
    return text.length;
  }

  private open(section: Section): void {
    const outer = this.context;
    const { kind, name } = section;
    const collects = kind === "rule" || kind === "field" || kind === "mark" || outer.terms;
    this.context = {
      outer,
      section,
      parts: collects ? [] : outer.parts,
      terms: kind === "table" ? [] : undefined,
      style: outer.style ?? (kind === "style" ? name : undefined),
      inOperator: kind === "operator" || (kind !== "operand" && outer.inOperator),
      label: kind === "label" ? name : outer.label,
      labelledAt: kind === "label" ? this.tokens : outer.labelledAt,
    };
  }

  private close(): void {
    const { context, reruns } = this;
    const { outer, section, parts, terms } = context;
    const { kind, name, operator, marker } = section!;
    while (reruns.at(-1)?.context === context) reruns.pop();
    this.context = outer!;
    if (outer!.terms) outer!.terms.push({ operator, parts });
    else if (terms) this.add(withOperatorNodes(terms));
    else if (kind === "rule") this.add(inRule(name, parts));
    else if (kind === "field") this.add(grouped(parts, name));
    else if (marker) this.add(marked(parts, marker));
  }

  private add(parts: readonly Subtree[]): void {
    for (const part of parts) this.context.parts.push(part);
  }

  /** What the open sections would do to the tokens of a fragment. */
  private setting(): string {
    const { style = "", inOperator, label, labelledAt } = this.context;
    return `${style} ${inOperator} ${labelledAt === this.tokens ? label : ""}`;
  }

  private beginFragment(from: number, outcome: Outcome): void {
    this.fillGap(from);
    const { context, reruns } = this;
    const end = from + outcome.length;
    // Groups of rounds from different versions may overlap.
    if (from === this.at && end <= (reruns.at(-1)?.end ?? end))
      reruns.push({ outcome, end, context, index: context.parts.length, setting: this.setting() });
  }

  /** Keeps what was built for each outcome that has just ended. */
  private keepFragments(): void {
    const { context, reruns, at } = this;
    for (let top; (top = reruns.at(-1)) && top.context === context && top.end <= at; reruns.pop()) {
      const own = context.parts.slice(top.index);
      if (top.end < at || !own.every(({ whole }) => whole)) continue;
      const parts = grouped(own);
      context.parts.length = top.index;
      this.add(parts);
      this.listener.fragments.set(top.outcome, { parts, setting: top.setting });
    }
  }

  private addStretch(stretch: Stretch): void {
    this.fillGap(stretch.from);
    if (stretch.kind === "space") this.addSpace(stretch.to, stretch.parser);
    else if (stretch.kind === "token") this.addToken(stretch.to, stretch.facts);
    else if (stretch.kind === "skipped") this.addSkipped(stretch.to, stretch.outcome);
    else this.cover(stretch.kind, stretch.to);
  }

  private addSkipped(to: number, outcome: Outcome): void {
    const { fragments } = this.listener;
    const fragment = fragments.get(outcome);
    if (fragment?.setting === this.setting()) {
      this.add(fragment.parts);
      this.at = to;
      if (!fragment.parts.every(isBlank)) this.tokens++;
      return;
    }
    if (fragments.delete(outcome)) this.isStale = true;
    this.tokens++;
    this.cover("unread", to);
  }

  private addToken(to: number, facts: TokenFacts): void {
    const { context } = this;
    const text = facts.isLiteral && facts.name.trim() ? facts.name : this.text.slice(this.at, to);
    if (!/\S/.test(text)) return this.cover("space", to);
    // A label speaks for the token that it starts with.
    const label = !facts.isLiteral && context.labelledAt === this.tokens && context.label;
    let style = facts.style ?? (label ? styleOfName(label) : undefined);
    if (context.inOperator && isOperator(text, style)) style = "operator";
    this.tokens++;
    this.cover("token", to, label || facts.name, context.style ?? style);
  }

  private addSpace(to: number, parser: CoreParser): void {
    const { at } = this;
    for (const [from, end] of commentsIn(this.text.slice(at, to), parser))
      this.coverAfterSpace("comment", [at + from, at + end]);
    this.cover("space", to);
  }

  /** A lexer or a block passes over text that no note tells of. */
  private fillGap(to: number): void {
    if (to <= this.at) return;
    const { lexed, comments } = this.listener;
    if (lexed) return this.addSpace(to, lexed.skip);
    const start = this.at;
    const gap = this.text.slice(start, to);
    for (const [first, last] of linesIn(gap)) {
      // A line may hold several comments, or the end of one.
      while (this.at < start + last) {
        let from = Math.max(this.at, start + first);
        from += gap.slice(from - start, last).search(/\S/);
        const end = comments.get(from);
        if (end === undefined) this.coverAfterSpace("error", [from, start + last]);
        else this.coverAfterSpace("comment", [from, Math.min(end, to)]);
      }
    }
    this.cover("space", to);
  }

  private coverAfterSpace(kind: "comment" | "error", [from, to]: Range): void {
    this.cover("space", from);
    this.cover(kind, to, "", kind === "comment" ? kind : undefined);
  }

  private cover(kind: Subtree["kind"], to: number, name?: string, style?: string): void {
    if (to <= this.at) return;
    this.context.parts.push(leaf(kind, to - this.at, name, style));
    this.at = to;
  }
}
