import { labelOf, nameOf } from "../../analysis/names.js";
import { describe, soleChild } from "../../analysis/table.js";
import type { CoreParser } from "../../core/node.js";
import { escapeInvisible } from "../../core/quote.js";

/** One mistake in a grammar. */
export interface LintMessage {
  code: "left-recursion" | "empty-loop" | "unreachable-alternative" | "shadowed-literal";
  /** Names the rule, what goes wrong, and how to mend it. */
  message: string;
}

export function lintMessage(
  code: LintMessage["code"],
  rule: string | undefined,
  text: string,
): LintMessage {
  const where = rule === undefined ? "outside any named rule" : "in rule " + rule;
  return { code, message: escapeInvisible(`${where}: ${text}`) };
}

/** A parser in a few words, enough to find it in its rule. */
export function sketch(parser: CoreParser, depth = 3): string {
  const name = nameOf(parser) ?? labelOf(parser)?.[0];
  if (name !== undefined) return name;
  const { node } = parser;
  if (node.kind !== "rule" && soleChild(parser)) return sketch(node.children[0]!, depth);
  if (!node.children.length) return describe(parser);
  const parts = depth ? node.children.slice(0, 3).map((part) => sketch(part, depth - 1)) : [];
  if (isOptional(parser)) return `optional(${parts[0] ?? "…"})`;
  if (parts.length < node.children.length) parts.push("…");
  return `${describe(parser)}(${parts.join(", ")})`;
}

export function isOptional({ node }: CoreParser): boolean {
  const fallback = node.children[1]?.node;
  return (
    node.kind === "choice" &&
    node.children.length === 2 &&
    fallback?.kind === "literal" &&
    !fallback.reads
  );
}
