// What must be known of a grammar before any of its code is written. Neither question throws.
import { inputKindOf } from "../analysis/input-kind.js";
import { partsOf, readersOf } from "../analysis/roles.js";
import { unlessBroken } from "../analysis/walk.js";
import type { CoreParser } from "../core/node.js";

/** Opening a rule makes its body, so the walk that tells a large grammar must be short itself. */
const FEW_RULES = 12;
const FEW_PARSERS = 2000;

export function isLarge(root: CoreParser): boolean {
  const open = unlessBroken(partsOf);
  const parsers = new Set([root]);
  let rules = 0;
  for (const parser of parsers) {
    for (const part of open(parser) ?? []) {
      if (part.node.kind === "rule" && !parsers.has(part)) rules++;
      if (parsers.add(part).size > FEW_PARSERS || rules > FEW_RULES) return true;
    }
  }
  return false;
}

export function kindOf(root: CoreParser): number {
  const open = unlessBroken(readersOf);
  return inputKindOf(root, (parser) => open(parser) ?? []);
}
