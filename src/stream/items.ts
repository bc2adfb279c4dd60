import { END_OF_INPUT } from "../core/diagnostic.js";
import { GrammarError, ParseError } from "../core/errors.js";
import { createState, execute } from "../core/execute.js";
import { expecting, failAt, haltAtLimit } from "../core/failure.js";
import { haltEmptyLoop } from "../core/kinds/repeat/empty-round.js";
import type { CoreParser } from "../core/node.js";
import { FAILED, type State } from "../core/state.js";
import { warningsOf, withoutNotes } from "../core/trail.js";
import { cut, type Chunk } from "./chunks.js";
import { errorOf } from "./error.js";
import type { Unfinished } from "./long-item.js";
import { moreHook, STARVED } from "./more.js";
import type { FeedSettings } from "./options.js";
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
  failed = false;
  private readonly window: Window;
  private readonly item: CoreParser;
  private readonly maxSize: number;
  private readonly onWarning: FeedSettings["onWarning"];

  constructor(item: CoreParser, empty: Chunk, { maxItemSize, source, onWarning }: FeedSettings) {
    this.item = item;
    this.maxSize = maxItemSize;
    this.onWarning = onWarning;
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

  /** After `HUNGRY`. It holds until `extend` is called. */
  unfinished(): Unfinished {
    const { item, state, at, maxSize, window } = this;
    return { item, state, at, maxSize, window };
  }

  /** The input from the next item on, as far as it has been shown. */
  rest(): Chunk {
    const { buffer, held } = this.window;
    const rest = cut(buffer, this.at);
    return held ? (rest as string) + held : rest;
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
    state.more = final ? () => {} : moreHook(buffer, () => {});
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
      return (state.shared.needed ?? 0) - at > this.maxSize ? this.refuse() : HUNGRY;
    }
    const { end } = state;
    if (state.failure.locate !== failure.locate) this.failedItem = state.base + at;
    if (end > at) {
      if (end - at > this.maxSize) return this.refuse();
      this.at = end;
      if (state.variables !== undefined) this.takeNotes();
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

  /** Only the variables go on to the next item. */
  private takeNotes(): void {
    const { state, onWarning } = this;
    const { variables } = state;
    state.variables = withoutNotes(variables);
    if (onWarning && variables?.warnings) for (const each of warningsOf(variables)) onWarning(each);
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
    try {
      throw new ParseError([errorOf(this.state)]);
    } catch (thrown) {
      if (thrown !== STARVED) throw thrown;
      return HUNGRY;
    }
  }
}
