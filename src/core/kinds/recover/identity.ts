import type { Ranked, State } from "../../state.js";

/** The furthest failure, as the outermost input would report it. */
export function outermost({ far, failure, local }: State): Ranked {
  return local.lift?.({ far, failure }) ?? { far, failure };
}

/**
 * Identifies the furthest failure, in a way that holds from one rerun to the next, from an inner
 * input to the outer one, and whatever label or tie it meets on the way.
 */
export function originOf(state: State): string {
  if (state.failure.origin) return state.failure.origin;
  const { far, failure } = outermost(state);
  return failure.origin ?? `${far} ${failure.message ?? ""}`;
}
