// A tree is built late, by a pass that takes more stack than the one that found the errors. If that
// ran out, it would be too late to say so. This file tells which texts are in such danger.
import { parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import type { Parsed } from "../../editing/snapshot.js";
import { remembered } from "../../regexp/cache.js";
import { passOf } from "../../reuse/pass.js";

/** This many nested parsers leave much of Node's stack to spare, even in a tree's pass. */
const SAFE_NESTING = 1000;

/** Assumed of what `chain` and `generate` make, which cannot be seen beforehand. */
const MADE_HEIGHT = 10;

/** How many parsers may be nested in one, down to a leaf and down to the next level. */
interface Height {
  readonly toLeaf: number;
  /** `-Infinity` if no rule or made parser is in it. */
  readonly toLevel: number;
}

function highest(heights: Iterable<Height>, least: Height): Height {
  let { toLeaf, toLevel } = least;
  for (const height of heights) {
    toLeaf = Math.max(toLeaf, height.toLeaf);
    toLevel = Math.max(toLevel, height.toLevel);
  }
  return { toLeaf, toLevel };
}

function heightFromParts({ node }: CoreParser, known: ReadonlyMap<CoreParser, Height>): Height {
  const parts = node.children.map((child): Height => {
    const { toLeaf, toLevel } = known.get(child)!;
    // A chain of `or` runs as one choice.
    const step = node.kind === "choice" && child.node.kind === "choice" ? 0 : 1;
    return { toLeaf: toLeaf + step, toLevel: toLevel + step };
  });
  const toLevel = node.kind === "rule" ? 1 : node.kind === "dynamic" ? MADE_HEIGHT : -Infinity;
  return highest(parts, { toLeaf: 1, toLevel });
}

/** The greatest heights of any part of a grammar. */
const heightOf = /* @__PURE__ */ remembered((grammar: CoreParser): Height => {
  const known = new Map<CoreParser, Height>();
  // A loop, because a pipeline may be longer than the stack is deep.
  const pending = parsersOf(grammar);
  for (let parser; (parser = pending.at(-1));) {
    const { length } = pending;
    if (!known.has(parser)) {
      for (const child of parser.node.children) if (!known.has(child)) pending.push(child);
      if (pending.length > length) continue;
      known.set(parser, heightFromParts(parser, known));
    }
    pending.pop();
  }
  return highest(known.values(), { toLeaf: 1, toLevel: 1 });
});

/** Whether a text is nested so deeply that a pass for its tree might run out of stack. */
export function isDeep({ snapshot, state }: Parsed): boolean {
  if (state.end < 0 && state.failure.kind === "limit") return true;
  // The footprint counts the levels of what was reused too.
  const levels = state.depthLeft - passOf(state)!.depthLeft;
  const { toLeaf, toLevel } = heightOf(snapshot.setup.parser);
  return levels * toLevel + toLeaf > SAFE_NESTING;
}
