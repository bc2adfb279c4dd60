import { haltAtLimit, rejectAt } from "../../failure.js";
import type { CoreParser } from "../../node.js";
import { DROP_ROUND, emptyRound, KEEP_ROUND } from "./empty-round.js";
import { repeat } from "./repeat.js";

/** A count may come from the input, so a run may keep only this many empty rounds. */
const EMPTY_ROUNDS = 2 ** 20;
/** A long input may have more. */
const EMPTY_ROUNDS_PER_UNIT = 16;

const withinBudget: typeof emptyRound = (state, node, at, count, before) => {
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

export function exactly(item: CoreParser, count: number): CoreParser {
  return repeat(item, { min: count, max: count, onEmpty: withinBudget });
}
