import type { State } from "../../core/state.js";
import type { Recovery } from "./recovery.js";

/** The recovery of a run, once a `recover` has run in it. No other feature sets a handler. */
export function recoveryOf({ shared }: State): Recovery | undefined {
  return shared.handler as Recovery | undefined;
}
