// The nodes of a document: subtrees, each at a place. A walk makes one for each, so a leaf is kept small.
import { lastWhere } from "../../core/bisect.js";
import type { SyntaxNode } from "../types.js";
import type { TreeBuilder } from "./builder.js";
import type { Range } from "./listener.js";
import { branch, forEachChild, isMissing, leaf, type Subtree } from "./subtree.js";
import { valueOf } from "./value.js";

const NO_CHILDREN: readonly Node[] = [];

class Node implements SyntaxNode {
  declare readonly kind: SyntaxNode["kind"];
  declare readonly name: string;
  declare readonly from: number;
  declare readonly to: number;
  declare readonly parent: Rule | undefined;
  declare readonly field: string | undefined;
  declare readonly missing?: true;

  constructor(subtree: Subtree, from: number, field: string | undefined, parent: Rule | undefined) {
    this.kind = subtree.kind as SyntaxNode["kind"];
    this.name = subtree.name;
    this.from = from;
    this.to = from + subtree.length;
    this.parent = parent;
    if (field !== undefined) this.field = field;
    if (isMissing(subtree)) this.missing = true;
  }

  get children(): readonly Node[] {
    return NO_CHILDREN;
  }

  get text(): string {
    const rule = this instanceof Rule ? this : this.parent!;
    return Rule.builderOf(rule).text.slice(this.from, this.to);
  }

  get previous(): Node | undefined {
    const near = this.parent ? Rule.childrenOver(this.parent, this.from, this.from) : [];
    return near[near.indexOf(this) - 1];
  }

  get next(): Node | undefined {
    const near = this.parent ? Rule.childrenOver(this.parent, this.to, this.to) : [];
    return near[near.indexOf(this) + 1];
  }

  child(field: string): Node | undefined {
    return this.children.find(
      (node) => node.field === field && node.kind !== "space" && node.kind !== "comment",
    );
  }
}

/** What a rule knows if it has been asked about a part of itself. */
interface Visited {
  /** Where its subtree is exact, if that is not whole. */
  range: Range | undefined;
  /** The children that have been made, by their places. */
  readonly met: Map<number, Node>;
  value?: unknown;
}

function countChildren({ parts }: Subtree): number {
  let count = 0;
  for (const part of parts!) count += part.kind === "group" ? countChildren(part) : 1;
  return count;
}

/** Its children are made when they are first asked for. */
export class Rule extends Node {
  readonly #builder: TreeBuilder;
  #subtree: Subtree;
  #children: readonly Node[] | undefined;
  #visited: Visited | undefined;

  constructor(
    subtree: Subtree,
    from: number,
    field: string | undefined,
    parent: Rule | undefined,
    builder: TreeBuilder,
  ) {
    super(subtree, from, field, parent);
    this.#builder = builder;
    this.#subtree = subtree;
  }

  static rootOf(builder: TreeBuilder): Rule {
    const unread = branch("rule", "", [leaf("unread", builder.text.length)]);
    return new Rule(unread, 0, undefined, undefined, builder);
  }

  static builderOf(rule: Rule): TreeBuilder {
    return rule.#builder;
  }

  override get children(): readonly Node[] {
    if (this.#children) return this.#children;
    if (this.#visited || !this.#subtree.whole)
      return (this.#children = Rule.childrenOver(this, this.from, this.to));
    const children = new Array<Node>(countChildren(this.#subtree));
    Rule.#fill(this, children, 0, this.#subtree, this.from, undefined);
    return (this.#children = children);
  }

  /** If it holds no error. */
  get value(): unknown {
    Rule.#read(this, this.from, this.to);
    const visited = Rule.#visit(this);
    if (!("value" in visited)) visited.value = valueOf(this, this.#subtree, this.#builder);
    return visited.value;
  }

  /** The leaf at an offset, made without the siblings of its ancestors. */
  static leafAt(root: Rule, offset: number): SyntaxNode {
    let node: Node = root;
    while (node instanceof Rule && node.from < node.to)
      node = Rule.childrenOver(node, offset, offset).find(({ to }) => to > offset)!;
    return node;
  }

  /** The rules of a name that overlap a stretch, or that touch it if it is empty. Outer ones come first. */
  static find(root: Rule, name: string, from: number, to: number): Rule[] {
    const found: Rule[] = [];
    const pending = [root];
    for (let rule; (rule = pending.pop());) {
      if (rule.name === name && rule.parent) found.push(rule);
      const isInside = from <= rule.from && rule.to <= to && rule.#subtree.whole;
      if (isInside && !holdsRule(rule.#subtree, name)) continue;
      const children = isInside
        ? rule.children
        : Rule.childrenOver(rule, Math.max(from, rule.from), Math.min(to, rule.to));
      for (let i = children.length - 1; i >= 0; i--) {
        const child = children[i]!;
        if (child instanceof Rule && (from === to || (child.from < to && child.to > from)))
          pending.push(child);
      }
    }
    return found;
  }

  /** The children of a rule that overlap or touch a stretch. */
  static childrenOver(rule: Rule, from: number, to: number): Node[] {
    const all = rule.#children;
    if (all) {
      const first = lastWhere(all.length, (index) => all[index]!.to < from) + 1;
      return all.slice(first, lastWhere(all.length, (index) => all[index]!.from <= to) + 1);
    }
    const range = Rule.#read(rule, from, to);
    const { met } = Rule.#visit(rule);
    const children: Node[] = [];
    let missing = 0;
    forEachChild(rule.#subtree, rule.from, from, to, (part, at, field) => {
      // Missing leaves share their offset with the next child, and are told apart by their order.
      missing = part.length ? 0 : missing + 1;
      const place = missing ? at - 1 / (missing + 1) : at;
      if (!met.has(place)) met.set(place, Rule.#childOf(rule, part, at, field));
      const child = met.get(place)!;
      if (child instanceof Rule) Rule.#learn(child, part, range);
      children.push(child);
    });
    return children;
  }

  static #childOf(rule: Rule, part: Subtree, at: number, field: string | undefined): Node {
    return part.parts
      ? new Rule(part, at, field, rule, rule.#builder)
      : new Node(part, at, field, rule);
  }

  /** Makes the children in a subtree, from `index` on, and gives the next index. */
  static #fill(
    rule: Rule,
    children: Node[],
    index: number,
    { parts }: Subtree,
    at: number,
    outerField: string | undefined,
  ): number {
    for (const part of parts!) {
      const field = outerField ?? part.field;
      if (part.kind === "group") index = Rule.#fill(rule, children, index, part, at, field);
      else children[index++] = Rule.#childOf(rule, part, at, field);
      at += part.length;
    }
    return index;
  }

  static #visit(rule: Rule): Visited {
    return (rule.#visited ??= { range: undefined, met: new Map() });
  }

  /** Gives a rule its subtree from another outline, which is exact in `range`. */
  static #learn(rule: Rule, subtree: Subtree, range: Range | undefined): void {
    if (rule.#subtree.whole) return;
    rule.#subtree = subtree;
    Rule.#visit(rule).range = range;
  }

  /** Makes a rule's subtree exact from `from` to `to`, and gives all the range where it is. */
  static #read(rule: Rule, from: number, to: number): Range | undefined {
    const range = rule.#visited?.range;
    if (rule.#subtree.whole || (range && range[0] <= from && to <= range[1])) return range;
    const path: Rule[] = [];
    for (let node: Rule | undefined = rule; node; node = node.parent) path.push(node);
    const outline = rule.#builder.over(from, to);
    let subtree: Subtree | undefined = outline.root;
    for (let node; (node = path.pop());) {
      // Without one, the stack ran out in there.
      Rule.#learn(
        node,
        subtree ?? branch("rule", "", [leaf("error", node.to - node.from)]),
        outline.range,
      );
      subtree = subtree && path.length ? subtreeOf(path.at(-1)!, subtree, node.from) : undefined;
    }
    return outline.range;
  }
}

/** Finds a rule in the subtree of its parent, which starts at `at`. */
function subtreeOf({ from, to }: Rule, outer: Subtree, at: number): Subtree | undefined {
  let found: Subtree | undefined;
  forEachChild(outer, at, from, from, (part, start) => {
    if (start === from && part.kind === "rule" && part.length === to - from) found = part;
  });
  return found;
}

/** Whether a rule of a name lies anywhere below a subtree. It spares making nodes that lead to none. */
function holdsRule(root: Subtree, name: string): boolean {
  const pending = [...root.parts!];
  for (let subtree; (subtree = pending.pop());) {
    if (subtree.kind === "rule" && subtree.name === name) return true;
    if (subtree.parts) for (const part of subtree.parts) if (part.parts) pending.push(part);
  }
  return false;
}
