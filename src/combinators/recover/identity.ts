import type { Ranked, State } from "../../core/state.js";

/** The furthest failure, as the outermost input would report it. */
export function outermost({ furthest, failure, local }: State): Ranked {
  return local.lift?.({ furthest, failure }) ?? { furthest, failure };
}

/**
 * Identifies the furthest failure, in a way that holds from one rerun to the next, from an inner
 * input to the outer one, and whatever label or tie it meets on the way.
 */
export function identityOf(state: State): string {
  if (state.failure.identity) return state.failure.identity;
  const { furthest, failure } = outermost(state);
  return failure.identity ?? `${furthest} ${failure.message ?? ""}`;
}
