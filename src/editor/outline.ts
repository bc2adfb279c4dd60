// Builds the tree of one traced pass. It has holes where the pass skipped.
import type { CoreParser } from "../core/node.js";
import type { Rope } from "../reuse/rope.js";
import { commentsIn, linesIn } from "./comments.js";
import type { Event, Scope, Stretch, TokenFacts } from "./events.js";
import { isOperator, styleOfName } from "./tokens.js";
import type { Range, Tracer } from "./tracer.js";
import type { SyntaxNode } from "./types.js";

/** A node as plain data, or a hole. */
export interface Piece {
  readonly kind: SyntaxNode["kind"] | "unread";
  readonly name: string;
  readonly from: number;
  to: number;
  readonly style: string | undefined;
  readonly pieces: readonly Piece[] | undefined;
  /** Whether it has no hole at any depth. */
  readonly whole: boolean;
}

/** All that the open scopes say of the next token. */
interface Context {
  readonly outer: Context | undefined;
  readonly scope: Scope | undefined;
  /** What the innermost rule has so far. */
  readonly pieces: Piece[];
  readonly style: string | undefined;
  readonly inOperator: boolean;
  /** The innermost label, and how many tokens there had been before it. */
  readonly label: string | undefined;
  readonly labelledAt: number;
}

export function isBlank({ kind }: Piece): boolean {
  return kind === "space" || kind === "comment";
}

export function leaf(
  kind: Piece["kind"],
  from: number,
  to: number,
  name = "",
  style?: string,
): Piece {
  return { kind, name, from, to, style, pieces: undefined, whole: kind !== "unread" };
}

export function rule(name: string, from: number, to: number, pieces: Piece[]): Piece {
  const whole = pieces.every((piece) => piece.whole);
  return { kind: "rule", name, from, to, style: undefined, pieces, whole };
}

/** Space after space is one leaf, and a hole after a hole one hole. */
export function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  const joins = last?.kind === piece.kind && (last.kind === "space" || last.kind === "unread");
  if (joins) last.to = piece.to;
  else pieces.push(piece);
}

/** A rule's node runs from its first token to its last. With none, it has no node. */
export function appendRule(siblings: Piece[], name: string, pieces: readonly Piece[]): void {
  let first = 0;
  let end = pieces.length;
  while (first < end && isBlank(pieces[first]!)) append(siblings, pieces[first++]!);
  while (first < end && isBlank(pieces[end - 1]!)) end--;
  if (first < end) {
    const own = pieces.slice(first, end);
    siblings.push(rule(name, own[0]!.from, own.at(-1)!.to, own));
  }
  while (end < pieces.length) append(siblings, pieces[end++]!);
}

class Builder {
  private context: Context = {
    outer: undefined,
    scope: undefined,
    pieces: [],
    style: undefined,
    inOperator: false,
    label: undefined,
    labelledAt: -1,
  };
  /** The text up to here is covered. */
  private at = 0;
  private tokens = 0;
  private readonly text: Rope;
  private readonly tracer: Tracer;

  constructor(text: Rope, tracer: Tracer) {
    this.text = text;
    this.tracer = tracer;
  }

  add(event: Event): void {
    if (event.kind === "close") this.close();
    else if ("name" in event) this.open(event);
    // A lexer's token that a grammar was given twice stands once.
    else if (event.from >= this.at) this.addStretch(event);
  }

  /** `failed` makes the text that is left one error. */
  finish(failed: boolean): Piece {
    const { text } = this;
    while (this.context.outer) this.close();
    if (failed) {
      const start = this.firstNonSpace();
      this.cover("space", start);
      this.cover("error", text.length);
    }
    this.fillGap(text.length);
    return rule("", 0, text.length, this.context.pieces);
  }

  private firstNonSpace(): number {
    const { text } = this;
    for (let at = this.at; at < text.length; at += 256) {
      const found = text.slice(at, at + 256).search(/\S/);
      if (found >= 0) return at + found;
    }
    return text.length;
  }

  private open(scope: Scope): void {
    const outer = this.context;
    const { kind, name } = scope;
    this.context = {
      outer,
      scope,
      pieces: kind === "rule" ? [] : outer.pieces,
      style: outer.style ?? (kind === "style" ? name : undefined),
      inOperator: kind === "operator" || (kind !== "operand" && outer.inOperator),
      label: kind === "label" ? name : outer.label,
      labelledAt: kind === "label" ? this.tokens : outer.labelledAt,
    };
  }

  private close(): void {
    const { outer, scope, pieces } = this.context;
    this.context = outer!;
    if (scope!.kind === "rule") appendRule(outer!.pieces, scope!.name, pieces);
  }

  private addStretch(stretch: Stretch): void {
    this.fillGap(stretch.from);
    if (stretch.kind === "space") return this.addSpace(stretch.to, stretch.parser);
    if (stretch.kind === "token") return this.addToken(stretch.to, stretch.facts);
    if (stretch.kind === "unread") this.tokens++;
    this.cover(stretch.kind, stretch.to);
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

  /** A lexer or a block passes over text that no event tells of. */
  private fillGap(to: number): void {
    if (to <= this.at) return;
    const { lexed, comments } = this.tracer;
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

  private cover(kind: Piece["kind"], to: number, name?: string, style?: string): void {
    if (to <= this.at) return;
    append(this.context.pieces, leaf(kind, this.at, to, name, style));
    this.at = to;
  }
}

export function outlineOf(
  events: readonly Event[],
  text: Rope,
  tracer: Tracer,
  failed: boolean,
): Piece {
  const builder = new Builder(text, tracer);
  for (const event of events) builder.add(event);
  return builder.finish(failed);
}
