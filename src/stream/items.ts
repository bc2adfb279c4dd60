import { END_OF_INPUT } from "../core/diagnostic.js";
import { GrammarError, ParseError } from "../core/errors.js";
import { createState, execute } from "../core/execute.js";
import { expecting, failAt, haltAtLimit } from "../core/failure.js";
import { haltEmptyLoop } from "../core/kinds/repeat/empty-round.js";
import type { CoreParser } from "../core/node.js";
import { FAILED, type State } from "../core/state.js";
import { stallOf, type Stall } from "../regexp/partial/stall.js";
import type { Chunk } from "./chunks.js";
import { errorOf } from "./error.js";
import { moreHook, STARVED } from "./more.js";
import { DONE, HUNGRY } from "./pump.js";
import { Window } from "./window.js";

/** How far an item of the largest size may look past its own end. */
const LOOKAHEAD = 8;

/** The loop of `item.pipe(many())`, one round at a time, on a window that slides over the input. */
export class Items {
  /** There is a new state for each buffer, since a stopped attempt leaves its tables half made. */
  private state: State;
  /** Where the next item starts in the buffer. */
  private at = 0;
  /** The offset in the stream of the item that made the furthest failure, if that has a span. */
  private failedItem = 0;
  /** The run has failed, and only waits for the text that its error shows. */
  private failed = false;
  /** The pattern that stopped the last attempt, if one did, and its offset. */
  private stopper: [RegExp, number] | undefined;
  private readonly window: Window;
  private readonly item: CoreParser;
  private readonly maxSize: number;

  constructor(item: CoreParser, empty: Chunk, maxSize: number, source: string | undefined) {
    this.item = item;
    this.maxSize = maxSize;
    this.window = new Window(empty, source);
    this.state = createState(empty, {});
  }

  /** How many units the unfinished item has. */
  get size(): number {
    return this.state.length - this.at + this.window.held.length;
  }

  /** How many more it may be shown. No item sees further, so the limit is the same for any cut. */
  get room(): number {
    return this.failed ? Infinity : this.maxSize + LOOKAHEAD - this.size;
  }

  /** After `HUNGRY`: a test for text that is certain to leave the item as hungry as it is. */
  stall(): Stall | undefined {
    const { stopper, window } = this;
    return stopper && !window.held ? stallOf(window.buffer as string, ...stopper) : undefined;
  }

  /** Moves on to a buffer that has `chunks` too, with all that a run carries from item to item. */
  extend(chunks: Chunk[], final: boolean): void {
    const { window, state: old } = this;
    const start = old.base + this.at;
    // A failure before the next item cannot be the error.
    const carried = old.far >= this.at;
    window.slide(carried && old.failure.locate ? this.failedItem : start, chunks, final);

    const { buffer, base } = window;
    const state = (this.state = createState(buffer, {}));
    state.base = base;
    // This goes by offsets of the stream, so a failure's `locate` outlives its buffer.
    state.span = (from, to) => window.span(base + from, base + to);
    state.more = final ? () => {} : moreHook(buffer, (...stopper) => (this.stopper = stopper));
    this.stopper = undefined;
    state.shared.streaming = true;
    state.variables = old.variables;
    state.end = old.end;
    if (carried) {
      state.far = old.base + old.far - base;
      state.failure = old.failure;
    }
    this.at = Math.max(start - base, +window.hasBom());
  }

  /** The next value, `HUNGRY` or `DONE`. After `HUNGRY`, call `extend` or `refuse` first. */
  next(): unknown {
    if (this.failed) return this.report();
    const { state, at } = this;
    if (at === state.length && !this.window.final) return HUNGRY;
    const { far, failure, variables } = state;
    let value: unknown;
    try {
      state.end = at;
      value = execute(this.item, state, true);
    } catch (thrown) {
      if (thrown !== STARVED) throw thrown;
      state.far = far;
      state.failure = failure;
      state.variables = variables;
      return HUNGRY;
    }
    const { end } = state;
    if (state.failure.locate !== failure.locate) this.failedItem = state.base + at;
    if (end > at) {
      if (end - at > this.maxSize) return this.refuse();
      this.at = end;
      return value;
    }
    if (at === state.length && end >= FAILED) return DONE;
    if (end === at) return this.refuseEmpty();
    if (end === FAILED) failAt(state, at, expecting(END_OF_INPUT));
    return this.report();
  }

  /** Ends the run, because the next item is too large. */
  refuse(): typeof HUNGRY {
    const { state, at } = this;
    const unit = typeof state.input === "string" ? "characters" : "bytes";
    const message = `item is longer than maxItemSize (${this.maxSize} ${unit})`;
    haltAtLimit(state, "item-too-large", message, at);
    this.failedItem = state.base + at;
    return this.report();
  }

  private refuseEmpty(): typeof HUNGRY {
    try {
      haltEmptyLoop(this.state, this.at);
    } catch (thrown) {
      if (thrown === STARVED) return HUNGRY;
      throw thrown;
    }
    throw new GrammarError(this.state.shared.mistake);
  }

  private report(): typeof HUNGRY {
    this.failed = true;
    this.stopper = undefined;
    try {
      throw new ParseError([errorOf(this.state)]);
    } catch (thrown) {
      if (thrown !== STARVED) throw thrown;
      return HUNGRY;
    }
  }
}
