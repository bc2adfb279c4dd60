import { createState } from "../core/execute.js";
import type { Extent } from "../core/extent.js";
import { shiftedState } from "../core/inner.js";
import { unitAt } from "../core/input.js";
import { silentMonitor } from "../core/monitors.js";
import type { Position, Span } from "../core/results.js";
import { TEXT, type State, type TextSource } from "../core/state.js";
import { SHOWN_BEHIND } from "../regexp/sticky.js";
import { EVERYWHERE } from "../reuse/outcome.js";
import { Pass } from "../reuse/pass.js";
import { levelsLeft } from "../reuse/point.js";
import { FocusedPass, type Focus } from "./focus.js";
import type { OutcomeTree } from "./outcome-tree.js";
import type { Rope } from "./rope.js";

/** At first a window shows this much after an offset. */
const AHEAD = 4096;

/**
 * What a pass has to run lies near an edit or an error, where the next pass will be too. So it keeps
 * even short matches, until it has done so much work that it must be in new text.
 */
const FINE_GRAIN = 12;
const FINE_WORK = 3000;

export const NOWHERE: Extent = { from: -1, to: -1 };

export interface RopeInputOptions {
  /** Lets a long check or `chain` around the last edit wait; see `waiting.ts`. */
  readonly provisional?: boolean | undefined;
  readonly source?: string | undefined;
  readonly maxDepth?: number | undefined;
  readonly focusOn?: ((state: State) => Focus) | undefined;
  /** What the last edit put in. */
  readonly edited?: Extent;
  /** Past this much `work`, the pass throws `OVERWORKED`. */
  readonly maxWork?: number;
}

export const OVERWORKED = "pipeparse: the pass has done too much work";

/** What the last leaf looked at, in the window. */
export interface Seen {
  low: number;
  reach: number;
}

/** What positions tell when they are read. It lets go of the pass, as a position may outlive that. */
class PositionWatch implements ProxyHandler<Position> {
  pass: Pass | undefined;

  get(position: Position, key: keyof Position): unknown {
    if (this.pass) this.pass.low = -EVERYWHERE;
    return position[key];
  }

  over(match: RegExpExecArray, text: Rope): RegExpExecArray {
    const { index } = match;
    const reading = (value: () => unknown, reach: number): PropertyDescriptor => ({
      get: () => {
        this.pass?.include({ low: -EVERYWHERE, reach, depthLeft: Infinity });
        return value();
      },
    });
    return Object.defineProperties(match, {
      index: reading(() => index, 0),
      input: reading(() => text.toString(), text.length + 1),
    });
  }
}

/**
 * Stands in for the input of a pass over a rope, so that the text is never joined. It notes what
 * is read through it. A leaf needs a real string, so it runs on a window: a state of its own, whose
 * input is a part of the text.
 */
export class RopeInput implements TextSource {
  readonly length: number;
  readonly pass: Pass;
  readonly seen: Seen = { low: 0, reach: 0 };
  readonly edited: Extent;
  /** One for each run of a leaf, and for each unit that it matched. Unlike time, it is the same on every machine. */
  work = 0;
  /** Whether anything has waited, so that the pass may be wrong. */
  hasWaited = false;
  /** Where a check starts whose part has just been scouted, and is about to be run for its value. */
  scoutedFrom = -1;
  window: State;
  /** The offsets at which the window serves. */
  from = 0;
  to = -1;
  private readonly text: Rope;
  private readonly options: RopeInputOptions;
  private readonly positions = new PositionWatch();

  constructor(text: Rope, outcomes: OutcomeTree, options: RopeInputOptions) {
    this.text = text;
    this.length = text.length;
    this.options = options;
    this.edited = options.edited ?? NOWHERE;
    const state = createState("", { maxDepth: options.maxDepth });
    this.window = createState("", {});
    Object.assign(state, { input: this, length: text.length, kind: TEXT, end: text.start });
    state.span = (start, end) => this.span(start, end);
    const reachedEnd = (): void =>
      void (this.pass.reach = Math.max(this.pass.reach, text.length + 1));
    state.monitor = { ...silentMonitor(), reachedEnd };
    const focus = options.focusOn?.(state);
    this.pass = focus
      ? new FocusedPass(state, outcomes, focus)
      : new Pass(state, outcomes, Math.min(outcomes.grain, FINE_GRAIN));
    // A focused pass keeps no outcomes, so it need not know who reads a position.
    if (!focus) this.positions.pass = this.pass;
    this.pass.provisional = !!options.provisional;
    // No site tells it of made parsers, or of the rules that read an inner input.
    const { pass } = this;
    state.shared.onDeep = (deep) => (pass.depthLeft = Math.min(pass.depthLeft, levelsLeft(deep)));
    if (text.joined !== undefined) this.show(0, text.length);
  }

  /** A state on the joined text that stands as the pass does, for a run of the grammar itself. */
  plainState(): State {
    const { trail, trimming, depthLeft, checkBelow } = this.pass.state;
    const state = createState(this.text.toString(), { source: this.options.source });
    return Object.assign(state, { trail, trimming, depthLeft, checkBelow });
  }

  addWork(units: number): void {
    const { pass } = this;
    if ((this.work += units) > FINE_WORK && pass.grain < pass.outcomes.grain)
      pass.grain = pass.outcomes.grain;
    if (this.work > (this.options.maxWork ?? Infinity)) throw OVERWORKED;
  }

  /** Ends the pass. Spans are plain data from here on. */
  close(): void {
    this.positions.pass = undefined;
  }

  charCodeAt(at: number): number {
    const { pass } = this;
    if (at >= pass.reach) pass.reach = at + 1;
    if (at < pass.low) pass.low = at;
    if (at < this.from || at > this.to) this.showAround(at);
    const { base } = this.window;
    return unitAt(this.window, at - base);
  }

  slice(from: number, to: number): string {
    return this.text.slice(from, to);
  }

  showAround(at: number): void {
    this.show(at - 2 * SHOWN_BEHIND, at + AHEAD);
  }

  /** Makes the window show at least this stretch, as far as there is text. */
  show(from: number, to: number): void {
    const { length, pass } = this;
    const base = Math.max(0, from);
    const end = Math.min(length, to);
    this.window = shiftedState(pass.state, this.text.slice(base, end), base);
    this.from = base && base + SHOWN_BEHIND;
    this.to = end < length ? end - 1 : end;
  }

  /** Widens the window, unless it showed all from `low` to `reach`. Tells whether it did widen. */
  widen(low: number, reach: number): boolean {
    const { base, length } = this.window;
    const end = base + length;
    const early = base > 0 && low < base;
    const late = end < this.length && reach > end;
    if (early || late) this.show(early ? low - SHOWN_BEHIND : base, late ? end + 3 * length : end);
    return early || late;
  }

  /** A match on the window, as one on the text. Only a callback that reads its place depends on that. */
  watched(match: RegExpExecArray): RegExpExecArray {
    return this.positions.over(match, this.text);
  }

  /** A callback may only pass a position on, and then its outcome can still be moved. */
  private span(start: number, end: number): Span {
    const { text, positions, options } = this;
    const span: Span = { start: text.locate(start), end: text.locate(end) };
    if (options.source) span.source = options.source;
    if (!positions.pass) return span;
    this.pass.spans++;
    span.start = new Proxy(span.start, positions);
    span.end = new Proxy(span.end, positions);
    return span;
  }
}

/** The input of a pass over a rope. */
export function ropeInputOf(state: State): RopeInput {
  return state.input as RopeInput;
}
