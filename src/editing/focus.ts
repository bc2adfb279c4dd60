import type { State } from "../core/state.js";
import { EVERYWHERE, type Outcome, type Outcomes } from "../reuse/outcome.js";
import { Pass } from "../reuse/pass.js";
import { holds } from "../reuse/point.js";

/** The part of the input where somebody wants to see the run happen, so that nothing is reused there. */
export interface Focus {
  /** Whether a stretch that looked up to `reach` must be run. */
  covers(start: number, end: number, reach: number, outcome: Outcome): boolean;
  /** Hears of one that was not, up to `state.end`. */
  skipped?(state: State, start: number, outcome: Outcome): void;
  /** Hears of each that is about to be, though its outcome is known. The longest comes first. */
  reruns?(state: State, start: number, outcome: Outcome): void;
}

/** A pass that really runs what lies in a focus, for a listener to hear. It keeps no outcomes. */
export class FocusedPass extends Pass {
  override grain = EVERYWHERE;
  readonly #focus: Focus;

  constructor(state: State, outcomes: Outcomes, focus: Focus) {
    super(state, outcomes);
    this.#focus = focus;
  }

  override find(
    site: object,
    at: number,
    test?: (outcome: Outcome) => boolean,
  ): Outcome | undefined {
    const { state } = this;
    const focus = this.#focus;
    const known = this.outcomes
      .startingAt(at)
      .filter((outcome) => outcome.site === site && (test?.(outcome) ?? true));
    for (const outcome of known.sort((a, b) => b.length - a.length)) {
      if (!holds(state, at, outcome)) continue;
      if (!focus.covers(at, at + outcome.length, at + outcome.ahead, outcome)) return outcome;
      focus.reruns?.(state, at, outcome);
    }
    return undefined;
  }

  override knows(site: object, at: number): boolean {
    return super.find(site, at) !== undefined;
  }

  override reuse(at: number, outcome: Outcome): void {
    super.reuse(at, outcome);
    this.#focus.skipped?.(this.state, at, outcome);
  }
}
