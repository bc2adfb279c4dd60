import type { CoreParser } from "../core/node.js";
import { nameOf } from "./names.js";
import { partsOf } from "./roles.js";
import { Unfolding, type RuleBody } from "./unfolding.js";

/** Where a parser stands in a grammar. */
export interface Place {
  /** The parser before it on a shortest way from the top. */
  readonly parent: CoreParser | undefined;
  /** The innermost named rule on that way, itself included. */
  readonly rule: string | undefined;
  /** The innermost rule's body on that way. */
  readonly body: RuleBody | undefined;
  /** Absent for a rule that was left shut. */
  parts: readonly CoreParser[] | undefined;
  /** How many times other parsers refer to it. */
  uses: number;
}

export interface Grammar {
  /** Every parser, nearest to the top first. */
  readonly places: ReadonlyMap<CoreParser, Place>;
  /** The rules that were left shut because there seemed no end to them. */
  readonly unopened: ReadonlySet<CoreParser>;
}

/** For each parser of a grammar, those that it is a part of. */
export function usersIn({ places }: Grammar): ReadonlyMap<CoreParser, readonly CoreParser[]> {
  const users = new Map<CoreParser, CoreParser[]>();
  for (const parser of places.keys()) users.set(parser, []);
  for (const [parser, { parts }] of places)
    for (const part of parts ?? []) users.get(part)!.push(parser);
  return users;
}

/** Gives the parts to visit, or nothing to leave a rule shut. */
type PartsOf = (parser: CoreParser) => readonly CoreParser[] | undefined;

/** For a walk that must not throw: a run may never reach a broken rule, and if it does, it throws. */
export function unlessBroken(parts: PartsOf): PartsOf {
  return (parser) => {
    try {
      return parts(parser);
    } catch {
      return undefined;
    }
  };
}

export function readGrammar(root: CoreParser, parts: PartsOf = partsOf): Grammar {
  const places = new Map<CoreParser, Place>([
    [root, { parent: undefined, rule: nameOf(root), body: undefined, parts: undefined, uses: 1 }],
  ]);
  const unopened = new Set<CoreParser>();
  const unfolding = new Unfolding();
  for (const [parent, place] of places) {
    const { node } = parent;
    if (node.kind === "rule" && !unfolding.mayOpen(node, place.body)) {
      unopened.add(parent);
      continue;
    }
    place.parts = parts(parent);
    if (!place.parts?.length) continue;
    const body = node.kind === "rule" ? unfolding.open(node, place.body) : place.body;
    for (const part of place.parts) {
      const met = places.get(part);
      if (met) met.uses++;
      else
        places.set(part, {
          parent,
          rule: nameOf(part) ?? place.rule,
          body,
          parts: undefined,
          uses: 1,
        });
    }
  }
  return { places, unopened };
}

/** Every parser of a grammar, nearest to the top first. A broken rule is left shut. */
export function parsersOf(root: CoreParser): CoreParser[] {
  return [...readGrammar(root, unlessBroken(partsOf)).places.keys()];
}
