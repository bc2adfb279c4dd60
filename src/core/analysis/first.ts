import type { First, Kernel, Node } from "../node.js";
import { asciiSet, isAssertion, isCharacter, isOptional, readRegExp, type Term } from "./regexp.js";

/** In text, the one unit that stands for every character past ASCII. */
export const NON_ASCII = 128;

/** A grammar may unfold for ever, by making a new `lazy` at each level. */
const MAX_RULES = 64;

/** Joins the first sets of parts in a row, or of alternatives. */
function join<Part>(
  parts: readonly Part[],
  inRow: boolean,
  firstOfPart: (part: Part) => First | undefined,
): First | undefined {
  let units = 0n;
  let depth = 0;
  let empty = inRow;
  for (const part of parts) {
    const first = firstOfPart(part);
    if (!first) return undefined;
    units |= first.units;
    depth = Math.max(depth, first.depth);
    if (first.empty !== inRow) empty = !inRow;
    if (inRow && !empty) break;
  }
  return { units, empty, depth };
}

function firstOfPattern(regexp: RegExp): First | undefined {
  let asserts = false;
  const ofBranches = (branches: Term[][]): First | undefined =>
    join(branches, false, (terms) => join(terms, true, ofTerm));
  const ofTerm = (term: Term): First | undefined => {
    let first: First | undefined;
    if (isAssertion(term)) {
      asserts = true;
      return ofBranches([[]]);
    } else if (isCharacter(term)) {
      first = { units: asciiSet(term.source, regexp.flags) | (1n << 128n), empty: false, depth: 0 };
    } else if (term.branches && !/[\w-]:/.test(term.source)) {
      // The test leaves out groups that change the flags, such as `(?i:`.
      first = ofBranches(term.branches);
    }
    return first && { ...first, empty: first.empty || isOptional(term) };
  };
  const first = regexp.flags.includes("v") ? undefined : ofBranches(readRegExp(regexp));
  // Whether an empty match passes its assertions depends on the text around it.
  return asserts && first?.empty ? undefined : first;
}

function firstOfNode(node: Node, rules: number): First | undefined {
  const ofPart = (part: Kernel): First | undefined => firstOf(part, rules);
  let first: First | undefined;
  switch (node.kind) {
    case "literal":
    case "pattern": {
      if (node.regexp) return firstOfPattern(node.regexp);
      const { text } = node as { text: string | Uint8Array };
      const unit = typeof text === "string" ? Math.min(text.charCodeAt(0), NON_ASCII) : text[0]!;
      return { units: text.length ? 1n << BigInt(unit) : 0n, empty: !text.length, depth: 0 };
    }
    case "sequence":
    case "choice":
      return join(node.children, node.kind === "sequence", ofPart);
    case "repeat":
      first = ofPart(node.children[0]!);
      if (!first || first.empty || node.until || node.fold) return undefined;
      return { ...first, empty: !node.min };
    case "transform":
      first = ofPart(node.children[0]!);
      return node.fn && first?.empty ? undefined : first;
    case "rule":
      try {
        first = rules < MAX_RULES ? firstOf(node.target(), rules + 1) : undefined;
      } catch {
        // The run may never reach this rule. If it does, the error is thrown there.
      }
      return first && { ...first, depth: first.depth + 1 };
    default:
      return node.lead && ofPart(node.lead(node.children));
  }
}

/** What a parser can start with, or `undefined` where that is not certain. */
export function firstOf({ facts, node }: Kernel, rules = 0): First | undefined {
  if (!("first" in facts)) {
    // A left-recursive rule meets itself here, and is unknown.
    facts.first = undefined;
    facts.first = firstOfNode(node, rules);
  }
  return facts.first;
}
