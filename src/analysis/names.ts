// What people call a parser.
import { expectedBy } from "../core/failure.js";
import type { CoreParser, LiteralNode, UnitNode } from "../core/node.js";
import { escapeInvisible } from "../core/quote.js";

/** The name that `createLanguage` or `named` gave. */
export function nameOf({ node }: CoreParser): string | undefined {
  return node.kind === "rule" || node.kind === "annotation" ? node.name : undefined;
}

/** What `label` was given for this very parser; nothing in the list for `hidden`. */
export function labelOf({ node }: CoreParser): string[] | undefined {
  return node.kind === "annotation" && node.label && !node.inherited
    ? expectedBy(node.label)
    : undefined;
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

/** A sticky copy of a pattern, as its author wrote it. */
export function showPattern({ source, flags }: RegExp): string {
  const plain = source.replace(/\\u\{([2-7][\da-f])\}|\\./g, (escape, hex: string | undefined) =>
    hex && hex !== "7f" && /[uv]/.test(flags)
      ? String.fromCharCode(parseInt(hex, 16)).replace(/[-/\\\]^]/, "\\$&")
      : escape,
  );
  return escapeInvisible(`/${plain}/${flags.replace("y", "")}`);
}

/** The lexer rule behind a `token(kind)`. */
export function tokenOf({ node }: CoreParser): UnitNode["token"] {
  return node.kind === "unit" ? node.token : undefined;
}
