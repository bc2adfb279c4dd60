import type { AbilitiesOf } from "../../analysis/abilities.js";
import { soleChild } from "../../analysis/table.js";
import type { Grammar } from "../../analysis/walk.js";
import { BE_EMPTY } from "../../core/abilities.js";
import type { CoreParser } from "../../core/node.js";
import { flatten } from "./alternatives.js";
import { lintMessage, sketch, type LintMessage } from "./message.js";

/** Whether a parser can only match by first matching `memo` at its own offset. */
function mustBeginWith(parser: CoreParser, memo: CoreParser): boolean {
  const seen = new Set<CoreParser>();
  let part: CoreParser | undefined = parser;
  while (part && part !== memo && !seen.has(part) && part.node.kind !== "recover") {
    seen.add(part);
    const { kind, children }: CoreParser["node"] = part.node;
    part = kind === "sequence" || kind === "transform" ? children[0] : soleChild(part);
  }
  return part === memo;
}

/** Whether a parser might run `memo` at its own offset. */
function mayBeginWith(
  parser: CoreParser,
  memo: CoreParser,
  can: AbilitiesOf,
  { places }: Grammar,
): boolean {
  const reached = new Set([parser]);
  for (const part of reached) {
    const { kind, children } = part.node;
    const parts = places.get(part)?.parts;
    if (part === memo || !parts) return true;
    if (kind === "dynamic" && (!children[0] || can(children[0]) & BE_EMPTY)) return true;
    for (const inner of parts) {
      reached.add(inner);
      if (kind === "sequence" && !(can(inner) & BE_EMPTY)) break;
    }
  }
  return false;
}

/**
 * Left recursion grows by running the choice again. An alternative that gave the first match gives
 * it every time, so a left-recursive one is reached only if some way to begin comes after it.
 */
export function lateRecursion(grammar: Grammar, can: AbilitiesOf): LintMessage[] {
  const memos = [...grammar.places].filter(([parser]) => parser.node.kind === "memo");
  return memos.flatMap(([memo, { rule }]) => {
    const options = flatten(memo.node.children[0]!, "choice");
    const bases = options.filter((option) => !mustBeginWith(option, memo));
    const last = bases.at(-1);
    const late = last && options[options.lastIndexOf(last) + 1];
    if (!late || bases.some((base) => mayBeginWith(base, memo, can, grammar))) return [];
    return lintMessage(
      "unreachable-alternative",
      rule,
      `the left-recursive ${sketch(late)} can never match, because whatever it could begin with ` +
        "is taken by an alternative before it. Move it first.",
    );
  });
}
