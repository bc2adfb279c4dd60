import { countsOf, isCharacter, isAssertion, readRegExp, type Term } from "../../regexp/read.js";
import type { CoreParser } from "../../core/node.js";
import { lexerOf, partsOf } from "../grammar/nodes.js";
import type { Grammar } from "../../analysis/walk.js";

function patternMayBeEmpty(regexp: RegExp): boolean {
  const ofBranches = (branches: Term[][]): boolean => branches.some((terms) => terms.every(ofTerm));
  const ofTerm = (term: Term): boolean =>
    !countsOf(term.quantifier).min ||
    (term.branches && !isAssertion(term) ? ofBranches(term.branches) : !isCharacter(term));
  return regexp.flags.includes("v") || ofBranches(readRegExp(regexp));
}

function follows(parser: CoreParser, empty: ReadonlySet<CoreParser>): boolean {
  const { node } = parser;
  const has = (part: CoreParser | undefined): boolean => !part || empty.has(part);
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
export function mayBeEmpty({ places }: Grammar): ReadonlySet<CoreParser> {
  const users = new Map<CoreParser, CoreParser[]>([...places.keys()].map((parser) => [parser, []]));
  for (const parser of places.keys()) {
    for (const part of partsOf(parser)) users.get(part)?.push(parser);
  }
  const empty = new Set<CoreParser>();
  const pending = [...places.keys()];
  for (let parser; (parser = pending.pop());) {
    if (empty.has(parser) || !follows(parser, empty)) continue;
    empty.add(parser);
    for (const user of users.get(parser)!) pending.push(user);
  }
  return empty;
}
