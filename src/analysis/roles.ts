// The part of the table of facts that says what each child is to its parent.
import type { CoreParser, Kinds, Node } from "../core/node.js";

/** What a child is to its parent. */
export type Role =
  // These spell out what the parent matches.
  | "part"
  | "wrapped" // which reads just what its parent does, as the next two do
  | "source" // of the value that is reparsed
  | "anchored" // so that its pointers count from its start
  | "token" // of a `lexeme`
  | "space" // after that token
  | "opener" // of a `between`
  | "body"
  | "closer"
  | "operand" // of a `precedence`
  | "operator"
  | "line" // of a block
  | "field" // whose bytes are all there before it runs
  // These read the same input, but no error lists them.
  | "aside"
  | "comment"
  | "skipper"
  // These read something else.
  | "value" // that the source gave
  | "text" // that the parent's bytes spell
  | "bits"; // of the parent's bytes

/** By index, where the last stands for all that follow; or a function that gives those. */
type Roles<N extends Node> = readonly Role[] | ((node: N) => readonly Role[]);

const ROLES: { readonly [Kind in keyof Kinds]: Roles<Kinds[Kind]> } = {
  literal: [],
  pattern: [],
  unit: [],
  field: [],
  primitive: [],
  lexer: ["aside"],
  transform: ["wrapped"],
  annotation: ["wrapped"],
  commit: ["wrapped"],
  memo: ["wrapped"],
  store: ["wrapped"],
  wrapper: ({ anchors }) => [anchors ? "anchored" : "wrapped"],
  recover: ["wrapped", "skipper"],
  reparse: ["source", "value"],
  look: ({ failure }) => [failure ? "aside" : "part"],
  sequence: ({ lexeme, enclosing }) =>
    lexeme ? ["token", "space"] : enclosing ? ["opener", "body", "closer"] : ["part"],
  choice: ["part"],
  longest: ["part"],
  repeat: ["part"],
  precedence: ["operand", "operator"],
  block: ["line", "comment"],
  anyOrder: ["part"],
  balanced: ["part", "part", "aside"],
  rule: ["part"],
  dynamic: ["part"],
  counted: ["part"],
  dispatch: ["part"],
  region: ({ mode }) => ["part", mode === "field" ? mode : "part"],
  ascii: ["text"],
  bitwise: ["bits"],
};

export function roleOf({ node }: CoreParser, index: number): Role {
  const own = ROLES[node.kind] as Roles<Node>;
  const roles = typeof own === "function" ? own(node) : own;
  return roles[index] ?? roles.at(-1)!;
}

/** Whether a part reads its parent's input, though no error lists it. */
export function isAside(role: Role): boolean {
  return role === "aside" || role === "comment" || role === "skipper";
}

/** Whether a part reads another input than its parent does. */
export function isInner(role: Role): boolean {
  return role === "value" || role === "text" || role === "bits";
}

/** All the parsers that a parser runs, as far as they are known before it does. This makes a rule's body. */
export function partsOf({ node }: CoreParser): readonly CoreParser[] {
  return node.kind === "rule" ? [node.target()] : node.children;
}

export function partsWhere(parser: CoreParser, test: (role: Role) => boolean): CoreParser[] {
  return partsOf(parser).filter((_, index) => test(roleOf(parser, index)));
}

/** Those of its parts that read the same input as it does. */
export function readersOf(parser: CoreParser): readonly CoreParser[] {
  return partsWhere(parser, (role) => !isInner(role));
}

/** Whether a parser reads just one of its children. */
export function isChoice({ kind }: Node): boolean {
  return kind === "choice" || kind === "longest";
}

/** A parser, and each one that the one before it wraps. The last is the one that does the reading. */
export function layersOf(parser: CoreParser): CoreParser[] {
  const layers = [parser];
  for (const layer of layers) {
    const role = roleOf(layer, 0);
    if (role === "wrapped" || role === "source" || role === "anchored")
      layers.push(layer.node.children[0]!);
  }
  return layers;
}
