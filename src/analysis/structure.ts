// The part of the table of facts that a copy of a grammar needs. It stands apart from `table.ts`, so
// that recovery does not carry what only the compiler and the tools ask.
import type { PrecedenceNode } from "../combinators/precedence/node.js";
import { yielding } from "../core/kinds/transform/transform.js";
import type { CoreParser, Kinds, LeafNode, Node, TransformNode } from "../core/node.js";
import { withFields } from "../core/parser.js";

/** What is left out is not so for that kind, which is always safe. */
export interface Structure<N extends Node> {
  /** Whether it reads the input itself. A copy does not look into it. */
  readonly leaf: N extends LeafNode ? true : false;
  /** The fields that a copy needs, so that parts made later are copied too. */
  lateParts?(node: N, copy: (part: CoreParser) => CoreParser): Partial<N>;
  /** Whether a copy has just its child in its place. */
  isOmitted?(node: N): boolean | undefined;
  /** Whether its matches are worth keeping, although it needs no value. */
  readonly isRule?: true;
  /** Whether it needs the value of its first child, even where nobody wants its own. */
  needsValue?(node: N): boolean | undefined;
  /** Whether that value only decides if it matches, or what it warns of. */
  checks?(node: N): boolean;
  /** A parser that matches alike and builds no value, if this one builds it even when it is unwanted. */
  withoutValue?(node: N, parser: CoreParser): CoreParser | undefined;
  /** If it may run many rounds and calls `skip` between them: what those rounds belong to. */
  loop?(node: N, parser: CoreParser): object | undefined;
  /** The leaves that it runs, other than its children, as fields for a copy. */
  ownLeaves?(node: N, copy: (leaf: CoreParser) => CoreParser): Partial<N> | undefined;
  /** If its child reads text made of its input: turns each part of that child into one that reads the input. */
  onOwnInput?(node: N): Change | undefined;
}

/** Gives the parser to use in place of the copy of another. */
export type Change = (copy: CoreParser, original: CoreParser) => CoreParser;

/** So few rounds are not worth grouping. */
const FEW_ROUNDS = 8;

const always = (): boolean => true;
const itself = (_: Node, parser: CoreParser): object => parser;

function isCheck({ mode }: TransformNode): boolean {
  return mode === "check" || mode === "warn";
}

function valuelessTable({ children, operators }: PrecedenceNode, parser: CoreParser): CoreParser {
  return withFields(parser, {
    children: children.map((child) => yielding(child, undefined)),
    operators: operators.map((operator) => ({ ...operator, build: () => undefined })),
    valueless: true,
  });
}

const STRUCTURES: { readonly [Kind in keyof Kinds]: Structure<Kinds[Kind]> } = {
  literal: { leaf: true },
  pattern: { leaf: true },
  unit: { leaf: true },
  field: { leaf: true },
  primitive: { leaf: true },
  lexer: { leaf: true },
  sequence: { leaf: false },
  choice: { leaf: false },
  longest: { leaf: false },
  look: { leaf: false },
  annotation: { leaf: false },
  commit: { leaf: false },
  recover: { leaf: false },
  memo: { leaf: false, isRule: true },
  rule: {
    leaf: false,
    isRule: true,
    lateParts: ({ target }, copy) => ({ target: () => copy(target()) }),
  },
  anyOrder: { leaf: false, lateParts: ({ absent }, copy) => ({ absent: absent.map(copy) }) },
  dynamic: {
    leaf: false,
    lateParts: ({ adopt }, copy) => ({ adopt: (made) => copy(adopt(made)) }),
    needsValue: always,
  },
  wrapper: {
    leaf: false,
    isOmitted: ({ transparent, reruns }) => transparent || reruns,
    needsValue: ({ needsValue }) => needsValue,
    ownLeaves: ({ setUp }, copy) => setUp && { setUp: copy(setUp) },
  },
  transform: {
    leaf: false,
    needsValue: isCheck,
    checks: isCheck,
    withoutValue: (node) => (node.fn && !isCheck(node) ? node.children[0] : undefined),
  },
  repeat: {
    leaf: false,
    withoutValue: ({ fold }, parser) => fold && withFields(parser, { fold: undefined }),
    // Rounds with nothing between them belong to their item, whichever loop ran them. So they are
    // found again even if `generate` makes the loop anew.
    loop({ children, max }, parser) {
      if (max <= FEW_ROUNDS) return undefined;
      return children[1] ? parser : children[0]!.node;
    },
  },
  counted: { leaf: false, needsValue: always, loop: ({ children }) => children[1]?.node },
  precedence: {
    leaf: false,
    withoutValue: valuelessTable,
    loop: itself,
  },
  block: { leaf: false, loop: ({ aligned }, parser) => (aligned ? undefined : parser) },
  balanced: { leaf: false, loop: itself },
  dispatch: { leaf: false, needsValue: always },
  store: { leaf: false, needsValue: always },
  reparse: { leaf: false, needsValue: always },
  region: { leaf: false, needsValue: always },
  bitwise: { leaf: false },
  ascii: { leaf: false, onOwnInput: ({ onBytes }) => onBytes },
};

export function structureOf(node: Node): Structure<Node> {
  return STRUCTURES[node.kind] as Structure<Node>;
}

export function isLeaf({ node }: CoreParser): boolean {
  return structureOf(node).leaf;
}
