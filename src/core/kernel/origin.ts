import type { State } from "../state.js";

/** Identifies the furthest failure, in a way that holds from one rerun to the next. */
export function originOf({ failure, far, local }: State): string {
  return failure.origin ?? `${local.path ?? ""}${far} ${failure.message ?? ""}`;
}
