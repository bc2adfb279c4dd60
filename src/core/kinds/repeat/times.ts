import { declareEnd } from "../../count.js";
import { haltAtLimit, rejectAt } from "../../failure.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run, State } from "../../state.js";
import { DROP_ROUND, emptyRound, KEEP_ROUND, RETRY_ROUND } from "./empty-round.js";

/** A count may come from the input, so a run may keep only this many empty rounds. */
const EMPTY_ROUNDS = 2 ** 20;
/** A long input may have more. */
const EMPTY_ROUNDS_PER_UNIT = 16;

export const withinBudget: typeof emptyRound = (state, node, at, count, before) => {
  const action = emptyRound(state, node, at, count, before);
  if (action !== KEEP_ROUND) return action;
  const { shared } = state;
  const budget = EMPTY_ROUNDS + EMPTY_ROUNDS_PER_UNIT * (state.base + state.length);
  const hopeless = node.min - count > budget;
  if (!hopeless && (shared.emptyRounds = (shared.emptyRounds ?? 0) + 1) <= budget) return action;
  state.more?.();
  if (hopeless)
    rejectAt(
      state,
      "count-too-large",
      `a count of ${node.min} is more than the input can supply`,
      at,
      at,
    );
  else haltAtLimit(state, "too-many-empty-items", "too many repeated items are empty", at);
  return DROP_ROUND;
};

/** A count from the input is trusted with this much room, before its items have been seen. */
const MAX_RESERVED = 64;

let blanks: unknown[] | undefined;

/**
 * An array for `count` items, to be filled in order. One from `new Array` would start out for small
 * integers, and changing that took a fifth of the time on MessagePack.
 */
export function roomFor(count: number): unknown[] {
  if (count > MAX_RESERVED) return [];
  return (blanks ??= Array.from({ length: MAX_RESERVED })).slice(0, count);
}

function runRounds(state: State, item: Run, at: number, count: number, keep: boolean): unknown {
  const items = keep ? roomFor(count) : undefined;
  for (let done = 0; done < count;) {
    const { variables } = state;
    const value = item(state, at, keep);
    if (state.end === at) {
      const bounds = { min: count, max: count };
      if (withinBudget(state, bounds, at, done, variables) === RETRY_ROUND) continue;
    }
    at = state.end;
    if (at < 0) return undefined;
    if (items !== undefined) items[done] = value;
    done++;
  }
  state.end = at;
  return items;
}

/** Runs `count` rounds of an item. */
export function repeatExactly(
  state: State,
  item: CoreParser,
  at: number,
  count: number,
  keep: boolean,
): unknown {
  if (count <= state.length - at || !state.more?.mustConsume?.(item))
    return runRounds(state, item.run, at, count, keep);
  // The buffer cannot hold them all, so this either waits for more or fails.
  const { needed } = state.shared;
  declareEnd(state, Math.max(at + count, needed ?? 0));
  runRounds(state, item.run, at, count, false);
  state.shared.needed = needed;
  return undefined;
}

function linkExactly({ children, min }: RepeatNode): Run {
  const item = children[0]!;
  return (state, at, keep) => repeatExactly(state, item, at, min, keep);
}

export function exactly(item: CoreParser, count: number): CoreParser {
  return define<RepeatNode>(
    { kind: "repeat", children: [item], min: count, max: count, exact: true },
    linkExactly,
  );
}
