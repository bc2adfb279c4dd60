import { NodeProp, NodeType, type NodePropSource } from "@lezer/common";
import { styleTags, Tag, tags } from "@lezer/highlight";
import type { Nesting } from "../editor/notation/nesting.js";
import type { Subtree } from "../editor/tree/subtree.js";

type Prop = NodePropSource | [NodeProp<unknown>, unknown];

/** What the adapter reads from a leaf of a Lezer tree. */
export interface LeafFacts {
  /** The literal that it is, or that is missing there. */
  readonly literal: string | undefined;
  readonly isComment: boolean;
}

const NAMES: Partial<Record<Subtree["kind"], string>> = { comment: "Comment", error: "⚠" };

/** Brackets that a reader sees as a pair. Words are left out, since `while … do … end` is none. */
const isPair = (open: string, close: string): boolean =>
  /[\p{Ps}\p{Pi}<]/u.test(open) && /[\p{Pe}\p{Pf}>]/u.test(close);

/** A style that is no tag's name has none. */
function styleProps(style: string | undefined): Prop[] {
  const tag: unknown = style && tags[style as keyof typeof tags];
  // `styleTags` goes by a node's name, but tokens of one name may have several styles.
  return tag instanceof Tag
    ? [() => styleTags({ T: tag })(NodeType.define({ id: 0, name: "T" }))]
    : [];
}

/** The types of one language's nodes, each made when it is first met. */
export class NodeTypes {
  readonly top: NodeType;
  private readonly known = new Map<string, NodeType>();
  private readonly leaves = new Map<NodeType, LeafFacts>();

  /** All nodes have the `common` props. */
  constructor(
    private readonly nesting: Nesting,
    private readonly common: readonly Prop[],
    ofTop: Prop,
  ) {
    // Id 0 is that of `NodeType.none`.
    this.top = NodeType.define({ id: 1, name: "Document", top: true, props: [...common, ofTop] });
  }

  of(subtree: Subtree): NodeType {
    const { kind, name, style } = subtree;
    if (kind === "group") return NodeType.none;
    const key = `${kind} ${style} ${name}`;
    if (!this.known.has(key)) this.known.set(key, this.define(subtree));
    return this.known.get(key)!;
  }

  /** A rule has none. */
  factsOf(type: NodeType): LeafFacts | undefined {
    return this.leaves.get(type);
  }

  private define({ kind, name, style }: Subtree): NodeType {
    const isComment = kind === "comment" || style === "comment";
    // A string may be spelt out of literals, and `<` may be an operator as well as a bracket.
    const isPlain = kind !== "rule" && !isComment && style !== "string";
    const literal = isPlain ? this.nesting.literals.get(name) : undefined;
    const mayPair = kind === "token" && literal && style !== "operator";
    const type = NodeType.define({
      id: this.known.size + 2,
      name: NAMES[kind] ?? (name || "Token"),
      error: kind === "error",
      skipped: kind === "comment",
      props: [...this.common, ...styleProps(style), ...(mayPair ? this.pairProps(literal) : [])],
    });
    if (kind !== "rule") this.leaves.set(type, { literal, isComment });
    return type;
  }

  private pairProps(literal: string): Prop[] {
    const { closersOf, openersOf, literals } = this.nesting;
    const namesOf = (texts: string[]): string[] =>
      [...literals].filter(([, text]) => texts.includes(text)).map(([name]) => name);
    const closers = [...(closersOf.get(literal) ?? [])].filter((close) => isPair(literal, close));
    const openers = [...(openersOf.get(literal) ?? [])].filter((open) => isPair(open, literal));
    if (closers.length) return [[NodeProp.closedBy, namesOf(closers)]];
    return openers.length ? [[NodeProp.openedBy, namesOf(openers)]] : [];
  }
}
