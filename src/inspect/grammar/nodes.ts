import { expectedBy } from "../../core/failure.js";
import type { CoreParser, LiteralNode, Node } from "../../core/node.js";
import { escapeInvisible } from "../../core/quote.js";
import { TEXT, type State } from "../../core/state.js";

/** The name that `createLanguage` or `named` gave. */
export function nameOf({ node }: CoreParser): string | undefined {
  return node.kind === "rule" || node.kind === "annotation" ? node.name : undefined;
}

/** What `label` gave; nothing in the list for `hidden`. */
export function labelOf({ node }: CoreParser): string[] | undefined {
  return node.kind === "annotation" && node.label ? expectedBy(node.label) : undefined;
}

/** What a leaf lists as expected, where that is known before it runs. */
export function expectationOf({ node }: CoreParser): string[] | undefined {
  const { failure } = node as Partial<LiteralNode>;
  return failure && expectedBy(failure);
}

/** The text that an expectation such as `"]"` quotes, if it quotes one. */
export function unquote(expected: string): string | undefined {
  if (!/^"(?:[^"\\]|\\["\\bfnrt]|\\u(?:[\da-f]{4}|\{[\da-f]+\}))+"$/.test(expected))
    return undefined;
  return expected
    .slice(1, -1)
    .replace(/\\u\{(\w+)\}|\\u....|\\./g, (escape, hex: string | undefined) =>
      hex ? String.fromCodePoint(parseInt(hex, 16)) : (JSON.parse(`"${escape}"`) as string),
    );
}

/** The description of a `tokenize`, whose children are its skipper and then a rule for each kind. */
export type Lexer = Node & {
  readonly kinds: readonly string[];
  readonly dropped: readonly string[];
};

export function lexerOf({ node }: CoreParser): Lexer | undefined {
  return node.kind === "wrapper" && node.name === "lexer" ? (node as unknown as Lexer) : undefined;
}

/** The lexer rule behind a `token(kind)`. */
export function tokenOf({ node }: CoreParser): { kind: string; rule: CoreParser } | undefined {
  return (node as { token?: { kind: string; rule: CoreParser } }).token;
}

/** Whether the tools take a parser as one step. A lexer is one: its rules do not run as parsers. */
export function isLeaf(parser: CoreParser): boolean {
  const leaves = ["literal", "pattern", "unit", "field", "primitive"];
  return leaves.includes(parser.node.kind) || !!lexerOf(parser);
}

export function partsOf({ node }: CoreParser): readonly CoreParser[] {
  return node.kind === "rule" ? [node.target()] : node.children;
}

/** The one part of a parser that matches and fails just where that part does. */
export function soleChild(parser: CoreParser): CoreParser | undefined {
  const { node } = parser;
  const same =
    node.kind === "rule" ||
    node.kind === "annotation" ||
    node.kind === "memo" ||
    node.kind === "recover" ||
    (node.kind === "transform" && node.mode !== "check") ||
    (node.kind === "wrapper" && node.children.length === 1 && node.name !== "scoped");
  return same ? partsOf(parser)[0] : undefined;
}

/** How many parts are asked before a grammar is taken to suit any input. */
const MAX_ASKED = 2000;

/** The kind of input that a parser reads, looking into its rules; text if any kind will do. */
export function inputKindOf(parser: CoreParser, open = partsOf): number {
  const parts = new Set([parser]);
  for (const part of parts) {
    if (part.reads) return part.reads & -part.reads;
    if (parts.size > MAX_ASKED) break;
    const inner = open(part);
    for (const each of part.node.kind === "reparse" ? inner.slice(0, 1) : inner) parts.add(each);
  }
  return TEXT;
}

/** A short description of any parser, in the words of the public API. */
export function describe(parser: CoreParser): string {
  const { node } = parser;
  const expected = expectationOf(parser)?.join(" or ");
  switch (node.kind) {
    case "literal":
      return expected || "succeed";
    case "pattern":
      return expected || showPattern(node.regexp);
    case "unit":
    case "field":
      return expected || "anything";
    case "sequence":
      return "seq";
    case "choice":
      return "alt";
    case "repeat":
      if (node.children[1]) return node.until ? "manyTill" : "sepBy";
      return node.min === node.max ? "times" : node.fold ? "fold" : "many";
    case "transform": {
      const names = { spread: "combine", span: "mapSpan", constant: "to", check: "tryMap" };
      return node.mode === "map" || node.mode === "text" ? node.mode : names[node.mode];
    }
    case "look":
      return node.failure ? "not" : "lookahead";
    case "annotation": {
      const label = labelOf(parser);
      if (label) return label.length ? `label(${label.join()})` : "hidden";
      return node.name ?? `context(${node.context})`;
    }
    case "commit":
      return node.mode;
    case "rule":
      return node.name ?? "lazy";
    case "block":
      return node.aligned ? "aligned" : "block";
    default:
      return "name" in node ? node.name : node.kind;
  }
}

/** A sticky copy of a pattern, as its author wrote it. */
export function showPattern({ source, flags }: RegExp): string {
  const plain = source.replace(/\\u\{([2-7][\da-f])\}|\\./g, (escape, hex: string | undefined) =>
    hex && hex !== "7f" && /[uv]/.test(flags)
      ? String.fromCharCode(parseInt(hex, 16)).replace(/[-/\\\]^]/, "\\$&")
      : escape,
  );
  return escapeInvisible(`/${plain}/${flags.replace("y", "")}`);
}

/** Where a stretch of a state's input starts in the outermost input. They differ under `reparse`. */
export function outerStart(state: State, at: number): number {
  return state.local.path ? state.span(at, at).start.offset : at;
}

export function outerEnd(state: State, start: number, end: number): number {
  return state.local.path ? state.span(start, end).end.offset : end;
}
