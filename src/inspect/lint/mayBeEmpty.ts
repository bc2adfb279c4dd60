import {
  countsOf,
  isCharacter,
  isAssertion,
  readRegExp,
  type Term,
} from "../../core/analysis/regexp.js";
import type { Kernel } from "../../core/node.js";
import { lexerOf, partsOf } from "../grammar/nodes.js";
import type { Grammar } from "../grammar/walk.js";

function patternMayBeEmpty(regexp: RegExp): boolean {
  const ofBranches = (branches: Term[][]): boolean => branches.some((terms) => terms.every(ofTerm));
  const ofTerm = (term: Term): boolean =>
    !countsOf(term.quantifier).min ||
    (term.branches && !isAssertion(term) ? ofBranches(term.branches) : !isCharacter(term));
  return regexp.flags.includes("v") || ofBranches(readRegExp(regexp));
}

function follows(parser: Kernel, empty: ReadonlySet<Kernel>): boolean {
  const { node } = parser;
  const has = (part: Kernel | undefined): boolean => !part || empty.has(part);
  switch (node.kind) {
    case "literal":
      return !node.text.length;
    case "pattern":
      return patternMayBeEmpty(node.regexp);
    case "unit":
    case "field":
      return false;
    case "primitive":
      return !node.like || patternMayBeEmpty(node.like());
    case "sequence":
      return node.children.every(has);
    case "choice":
      return node.children.some(has);
    case "repeat":
      return node.until ? has(node.children[1]) : !node.min || has(node.children[0]);
    case "look":
      return true;
    default:
      return !!lexerOf(parser) || has(partsOf(parser)[0]);
  }
}

/** The parsers that might match nothing. All others certainly consume input when they match. */
export function mayBeEmpty({ places }: Grammar): ReadonlySet<Kernel> {
  const users = new Map<Kernel, Kernel[]>([...places.keys()].map((parser) => [parser, []]));
  for (const parser of places.keys()) {
    for (const part of partsOf(parser)) users.get(part)?.push(parser);
  }
  const empty = new Set<Kernel>();
  const pending = [...places.keys()];
  for (let parser; (parser = pending.pop());) {
    if (empty.has(parser) || !follows(parser, empty)) continue;
    empty.add(parser);
    for (const user of users.get(parser)!) pending.push(user);
  }
  return empty;
}
