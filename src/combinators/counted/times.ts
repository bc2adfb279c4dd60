import { haltAtLimit, rejectAt } from "../../core/failure.js";
import {
  DROP_ROUND,
  emptyRound,
  KEEP_ROUND,
  RETRY_ROUND,
} from "../../core/kinds/repeat/empty-round.js";
import type { CoreParser, RepeatNode, SkipRounds } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { Run, Shared, State } from "../../core/state.js";
import { declareEnd } from "./count.js";

/** A count may come from the input, so a run may keep only this many empty rounds. */
const EMPTY_ROUNDS = 1_048_576;
/** A long input may have more. */
const EMPTY_ROUNDS_PER_UNIT = 16;

interface EmptyRounds extends Shared {
  /** How many rounds have counted without consuming anything. */
  emptyRounds?: number;
}

const withinBudget: typeof emptyRound = (state, node, at, count, before) => {
  const action = emptyRound(state, node, at, count, before);
  if (action !== KEEP_ROUND) return action;
  const shared: EmptyRounds = state.shared;
  const budget = EMPTY_ROUNDS + EMPTY_ROUNDS_PER_UNIT * (state.base + state.length);
  const hopeless = node.min - count > budget;
  if (!hopeless && (shared.emptyRounds = (shared.emptyRounds ?? 0) + 1) <= budget) return action;
  state.monitor?.reachedEnd();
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
 * An array for `count` items, to be filled in order. One that grows by `push` makes DNS messages
 * a tenth slower, and one from `new Array` would start out for small integers.
 */
function roomFor(count: number): unknown[] {
  if (count > MAX_RESERVED) return [];
  return (blanks ??= Array.from({ length: MAX_RESERVED })).slice(0, count);
}

function runRounds(
  state: State,
  item: Run,
  at: number,
  count: number,
  keep: boolean,
  skip: SkipRounds | undefined,
): unknown {
  const items = keep ? roomFor(count) : undefined;
  for (let done = 0; done < count;) {
    const { trail } = state;
    const value = item(state, at, keep);
    if (state.end === at) {
      const bounds = { min: count, max: count };
      if (withinBudget(state, bounds, at, done, trail) === RETRY_ROUND) continue;
    }
    if (state.end < 0) return undefined;
    if (items !== undefined) items[done] = value;
    done = skip ? skip(state, done + 1, count) : done + 1;
    at = state.end;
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
  skip?: SkipRounds,
): unknown {
  if (count <= state.length - at || !state.monitor?.mustConsume?.(item))
    return runRounds(state, item.run, at, count, keep, skip);
  // The buffer cannot hold them all, so this either waits for more or fails.
  const { declaredEnd } = state.shared;
  declareEnd(state, Math.max(at + count, declaredEnd ?? 0));
  runRounds(state, item.run, at, count, false, skip);
  state.shared.declaredEnd = declaredEnd;
  return undefined;
}

/** What generated code calls for counted rounds. It finds them on the node. */
export const roundHelpers = { repeatExactly, roomFor, withinBudget };
export type RoundHelpers = typeof roundHelpers;

function linkExactly({ children, min, skip }: RepeatNode): Run {
  const item = children[0]!;
  return (state, at, keep) => repeatExactly(state, item, at, min, keep, skip);
}

export function exactly(item: CoreParser, count: number): CoreParser {
  return define<RepeatNode & { helpers: RoundHelpers }>(
    {
      kind: "repeat",
      children: [item],
      min: count,
      max: count,
      exact: true,
      helpers: roundHelpers,
    },
    linkExactly,
  );
}
