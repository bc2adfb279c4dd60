import { labelOf, nameOf } from "../../analysis/names.js";
import { describe, soleChild } from "../../analysis/table.js";
import type { CoreParser } from "../../core/node.js";
import { escapeInvisible, hexByte, quote } from "../../core/quote.js";
import type { Input } from "../../core/state.js";

/** One mistake in a grammar. */
export interface LintMessage {
  code: "left-recursion" | "empty-loop" | "unreachable-alternative" | "shadowed-literal";
  /** Names the rule, what goes wrong, and how to mend it. */
  message: string;
}

/** A mistake that strict `lint` has seen happen. */
export interface StrictLintMessage<I = string> {
  code: "shadowed-alternative" | "greedy-loop" | "exponential" | "groups-right";
  /** Names the rule, what goes wrong, and how to mend it. */
  message: string;
  /** An input of the whole grammar that shows the mistake when it is parsed. */
  example: I;
}

export function lintMessage<Code extends (LintMessage | StrictLintMessage)["code"]>(
  code: Code,
  rule: string | undefined,
  text: string,
): { code: Code; message: string } {
  const where = rule === undefined ? "outside any named rule" : "in rule " + rule;
  return { code, message: escapeInvisible(`${where}: ${text}`) };
}

/** An input, or a part of one, as a message shows it. */
export function showInput(input: Input): string {
  if (typeof input === "string") return quote(input);
  const texts = Array.isArray(input)
    ? input.map((item) => String((item as { text?: unknown } | null)?.text ?? item))
    : Array.from(input as Uint8Array, hexByte);
  return `[${texts.join(" ")}]`;
}

/** A parser in a few words, enough to find it in its rule. */
export function sketch(parser: CoreParser, depth = 3): string {
  const name = nameOf(parser) ?? labelOf(parser)?.[0];
  if (name !== undefined) return name;
  const { node } = parser;
  const wraps = node.kind === "transform" || (node.kind !== "rule" && soleChild(parser));
  if (wraps) return sketch(node.children[0]!, depth);
  if (!node.children.length) return describe(parser);
  const parts = depth ? node.children.slice(0, 3).map((part) => sketch(part, depth - 1)) : [];
  if (isOptional(parser)) return `optional(${parts[0] ?? "…"})`;
  if (parts.length < node.children.length) parts.push("…");
  const needsOne = node.kind === "repeat" && node.min === 1 && node.max === Infinity;
  return `${describe(parser)}${needsOne ? "1" : ""}(${parts.join(", ")})`;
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
