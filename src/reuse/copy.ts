// The copy of a grammar that a pass runs. What it makes of each kind follows from `analysis/structure.ts`.
import { rebuilder } from "../analysis/rebuild.js";
import { runAs } from "../analysis/run-as.js";
import { isLeaf, structureOf } from "../analysis/structure.js";
import { execute } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import type { State } from "../core/state.js";
import { remembered } from "../regexp/cache.js";
import { steadyChain } from "./chain.js";
import { trackedMemo } from "./memo.js";
import { reusingRounds } from "./rounds.js";
import { reusingMatches } from "./site.js";

/** How a copy is made. */
export interface Copying {
  /** Gives what runs a leaf, where the input is not one string or array. */
  readonly runLeaf?: (leaf: CoreParser) => CoreParser;
  /**
   * Makes a site of each leaf too, and of each parser that needs a value. Only a long token or a
   * variable that holds an object calls for that, and it makes a pass half as slow again.
   */
  readonly thorough?: boolean;
  /** Changes the copy of a parser that needs the value of its first `part`. */
  readonly aroundValued?: (copy: CoreParser, part: CoreParser, original: CoreParser) => CoreParser;
  /** Makes no sites at all, so that it reuses nothing and takes less stack. */
  readonly lean?: boolean;
  /** Stands in for `rebuilder`, to add instruments. */
  readonly copier?: typeof rebuilder;
}

/** Runs one parser where the value is wanted, and another where it is not. */
function byNeed(valued: CoreParser, bare: CoreParser): CoreParser {
  const withValue = valued.run;
  const without = bare.run;
  return runAs(valued, (state, at, keep) =>
    keep ? withValue(state, at, true) : without(state, at, false),
  );
}

/** Adds the places where outcomes are kept. A parser without any is run, with what is inside it reused. */
function withSites(
  given: CoreParser,
  original: CoreParser,
  { thorough, lean, aroundValued }: Copying,
): CoreParser {
  const { node } = original;
  const part = given.node.children[0];
  const structure = structureOf(node);
  const needsValue = structure.needsValue?.(node);
  const loop = structure.loop?.(node, original);

  let copy = given;
  // These two keep things of their own between calls, which a pass must know of.
  if (node.kind === "memo") copy = trackedMemo(copy);
  if (lean) return copy;
  if (node.kind === "dynamic" && node.mode === "chain") copy = steadyChain(copy, original);
  if (loop) copy = reusingRounds(copy, loop);
  if (needsValue && part && aroundValued) copy = aroundValued(copy, part, original);
  const checks = structure.checks?.(node);
  const isSite = thorough ? needsValue : checks && !isLeaf(node.children[0]!);
  if (!isSite && !structure.isRule) return copy;
  return reusingMatches(copy, original, {
    depth: +(node.kind === "rule"),
    valued: needsValue ? part?.run : undefined,
    checks,
  });
}

/**
 * A copy of a grammar that reuses outcomes in a `Pass`, and calls a callback only for a value that is
 * wanted. Outcomes belong to the original's parsers, so all the copies of a grammar can share them.
 */
export function reusingCopy(parser: CoreParser, copying: Copying): CoreParser {
  const { runLeaf = (leaf) => leaf, thorough, copier = rebuilder } = copying;
  const copyLeaf = (leaf: CoreParser): CoreParser =>
    thorough ? reusingMatches(runLeaf(leaf), leaf) : runLeaf(leaf);
  const rebuild = copier((copy, original): CoreParser => {
    const { node } = copy;
    const { leaf, onOwnInput, ownLeaves, withoutValue } = structureOf(node);
    const change = onOwnInput?.(node);
    if (change) return rebuild(rebuilder(change)(original.node.children[0]!));
    if (leaf || onOwnInput) return copyLeaf(original);
    const leaves = ownLeaves?.(node, copyLeaf);
    const valued = withSites(leaves ? withFields(copy, leaves) : copy, original, copying);
    const bare = withoutValue?.(node, copy);
    return bare ? byNeed(valued, withSites(bare, original, copying)) : valued;
  });
  return rebuild(parser);
}

/** Gives a grammar's usual copy or its thorough one. Each is made once. */
export type CopyOf = (parser: CoreParser, thorough: boolean) => CoreParser;

export function copiesWith(copying?: Copying): CopyOf {
  const [usual, full] = [false, true].map((thorough) =>
    remembered((parser: CoreParser) => reusingCopy(parser, { ...copying, thorough })),
  );
  return (parser, thorough) => (thorough ? full : usual)!(parser);
}

/** For passes over an input that is all in one string or array. */
export const reusingCopyOf = /* @__PURE__ */ copiesWith();

/** Runs a copy of a grammar from `state.end`, with no value wanted. */
export function recognise({ run }: CoreParser, state: State, prefix?: boolean): void {
  execute({ run: (state, at) => run(state, at, false) }, state, prefix);
}
