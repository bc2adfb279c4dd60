import { abilitiesIn } from "../analysis/abilities.js";
import { usersIn, type Grammar } from "../analysis/walk.js";
import { CONSUME, SET_VARIABLES } from "../core/abilities.js";
import type { CoreParser, Node } from "../core/node.js";
import { flatten, isAssertion, readPattern } from "../regexp/read.js";
import type { Traits } from "./part.js";
import type { Variable } from "./records.js";

function peeks(node: Node): boolean {
  if (node.kind === "pattern") return flatten(readPattern(node.regexp)).some(isAssertion);
  if (node.kind === "primitive") return node.role === "end" || !!node.needsWholeInput;
  return node.kind === "look" || node.kind === "dynamic";
}

function variableOf(node: Node): Variable | undefined {
  return node.kind === "primitive" ? node.gets : undefined;
}

function variablesIn(root: CoreParser): Variable[] {
  const parts = new Set([root]);
  for (const { node } of parts) for (const child of node.children) parts.add(child);
  return [...new Set([...parts].flatMap(({ node }) => variableOf(node) ?? []))];
}

export function traitsIn(grammar: Grammar): (parser: CoreParser) => Traits {
  const { places, unopened } = grammar;
  const can = abilitiesIn(grammar);
  const users = usersIn(grammar);
  /** The parsers that pass a test, or have a part that does. */
  const holding = (test: (node: Node) => unknown): Set<CoreParser> => {
    const all = new Set([...places.keys()].filter((each) => unopened.has(each) || test(each.node)));
    for (const parser of all) for (const user of users.get(parser)!) all.add(user);
    return all;
  };
  const peeking = holding(peeks);
  const getting = holding((node) => variableOf(node) ?? node.kind === "dynamic");
  const jumping = holding((node) => node.kind === "region" && node.mode === "pointer");
  return (parser) => ({
    empty: !(can(parser) & CONSUME),
    peeks: peeking.has(parser),
    stateful: getting.has(parser) || !!(can(parser) & SET_VARIABLES),
    jumps: jumping.has(parser),
    get gets() {
      return getting.has(parser) ? variablesIn(parser) : [];
    },
  });
}
