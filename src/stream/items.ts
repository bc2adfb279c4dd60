import { END_OF_INPUT } from "../core/diagnostic.js";
import { GrammarError, ParseError } from "../core/errors.js";
import { createState, execute } from "../core/execute.js";
import { expecting, failAt, haltAtLimit } from "../core/failure.js";
import { haltEmptyLoop } from "../core/kinds/repeat/empty-round.js";
import { silentMonitor } from "../core/monitors.js";
import type { CoreParser } from "../core/node.js";
import { FAILED, TEXT, type Need, type Run, type State } from "../core/state.js";
import { warningsOf, withoutNotes } from "../core/trail.js";
import { StreamBuffer } from "./buffer.js";
import { cut, type Chunk } from "./chunks.js";
import { errorOf } from "./error.js";
import type { Unfinished } from "./long-item.js";
import { STARVED, starvingMonitor } from "./monitor.js";
import type { FeedSettings } from "./options.js";
import type { Pool } from "./pool.js";
import { DONE, HUNGRY } from "./pump.js";

/** How far an item of the largest size may look past its own end. */
const LOOKAHEAD = 8;

/** Gives `HUNGRY` where the input runs out. It catches that at once, since each throw costs as much as a packet. */
function unlessStarved(run: Run): Run {
  return (state, at, keep) => {
    try {
      return run(state, at, keep);
    } catch (thrown) {
      if (thrown !== STARVED) throw thrown;
      return HUNGRY;
    }
  };
}

/** The loop of `item.pipe(many())`, one round at a time, on a buffer that slides over the input. */
export class Items {
  /** There is a new state for each buffer, since a stopped attempt leaves its tables half made. */
  #state: State;
  /** Where the next item starts in the buffer. */
  #at = 0;
  /** The offset in the stream of the item that made the furthest failure, if that has a span. */
  #failedItem = 0;
  /** The run has failed, and only waits for the text that its error shows. */
  failed = false;
  /** After `HUNGRY`: how many more units it takes to get further, where a length says so; or 0. */
  lacking = 0;
  readonly #buffer: StreamBuffer;
  readonly #item: CoreParser;
  readonly #attempt: { readonly run: Run };
  readonly #maxSize: number;
  readonly #onWarning: FeedSettings["onWarning"];

  constructor(
    item: CoreParser,
    empty: Chunk,
    { maxItemSize, source, onWarning }: FeedSettings,
    pool: Pool,
  ) {
    this.#item = item;
    this.#attempt = { run: unlessStarved(item.run) };
    this.#maxSize = maxItemSize;
    this.#onWarning = onWarning;
    this.#buffer = new StreamBuffer(empty, source, pool);
    this.#state = createState(empty, {});
  }

  readonly #hear = (need?: Need): void => {
    if (need && !need.loop && !this.failed) this.lacking = need.length - this.#state.length;
  };

  /** How many units the unfinished item has. */
  get size(): number {
    return this.#state.length - this.#at + this.#buffer.held.length;
  }

  /** How many more it may be shown. No item sees further, so the limit is the same for any cut. */
  get capacity(): number {
    return this.failed ? Infinity : this.#maxSize + LOOKAHEAD - this.size;
  }

  /** After `HUNGRY`. It holds until `extend` is called. */
  unfinished(): Unfinished {
    const item = this.#item;
    const state = this.#state;
    const at = this.#at;
    const maxSize = this.#maxSize;
    const buffer = this.#buffer;
    return { item, state, at, maxSize, buffer };
  }

  /** The input from the next item on, as far as it has been shown. */
  rest(): Chunk {
    const { content, held } = this.#buffer;
    const rest = cut(content, this.#at);
    return held ? (rest as string) + held : rest;
  }

  /** Moves on to a buffer that has `chunks` too, with all that a run carries from item to item. */
  extend(chunks: Chunk[], final: boolean): void {
    const buffer = this.#buffer;
    const old = this.#state;
    const start = old.base + this.#at;
    // A failure before the next item cannot be the error.
    const carried = old.furthest >= this.#at;
    buffer.slide(carried && old.failure.locate ? this.#failedItem : start, chunks, final);

    const { content, base } = buffer;
    const state = (this.#state = createState(content, {}));
    state.base = base;
    // This goes by offsets of the stream, so a failure's `locate` outlives its buffer.
    state.span = state.plainSpan = (from, to) => buffer.span(base + from, base + to);
    state.monitor = final ? silentMonitor() : starvingMonitor(content, this.#hear);
    state.shared.streaming = true;
    state.trail = old.trail;
    state.end = old.end;
    if (carried) {
      state.furthest = old.base + old.furthest - base;
      state.failure = old.failure;
    }
    this.#at = Math.max(start - base, +buffer.hasBom());
  }

  /** The next value, `HUNGRY` or `DONE`. After `HUNGRY`, call `extend` or `refuse` first. */
  next(): unknown {
    this.lacking = 0;
    if (this.failed) return this.#report();
    const state = this.#state;
    const at = this.#at;
    if (at === state.length && !this.#buffer.final) return HUNGRY;
    const { furthest, failure, trail } = state;
    state.end = at;
    const value = execute(this.#attempt, state, true);
    if (value === HUNGRY) {
      state.furthest = furthest;
      state.failure = failure;
      state.trail = trail;
      return (state.shared.declaredEnd ?? 0) - at > this.#maxSize ? this.refuse() : HUNGRY;
    }
    const { end } = state;
    if (state.failure.locate !== failure.locate) this.#failedItem = state.base + at;
    if (end > at) {
      if (end - at > this.#maxSize) return this.refuse();
      this.#at = end;
      if (state.trail !== undefined) this.#takeNotes();
      return value;
    }
    if (at === state.length && end >= FAILED) return DONE;
    if (end === at) return this.#refuseEmpty();
    if (end === FAILED) failAt(state, at, expecting(END_OF_INPUT));
    return this.#report();
  }

  /** Ends the run, because the next item is too large. */
  refuse(): typeof HUNGRY {
    const state = this.#state;
    const at = this.#at;
    const unit = state.kind === TEXT ? "characters" : "bytes";
    const message = `item is longer than maxItemSize (${this.#maxSize} ${unit})`;
    haltAtLimit(state, "item-too-large", message, at);
    this.#failedItem = state.base + at;
    return this.#report();
  }

  /** Only the variables go on to the next item. */
  #takeNotes(): void {
    const state = this.#state;
    const onWarning = this.#onWarning;
    const { trail } = state;
    state.trail = withoutNotes(trail);
    if (onWarning && trail?.notes) for (const each of warningsOf(trail)) onWarning(each);
  }

  #refuseEmpty(): typeof HUNGRY {
    try {
      haltEmptyLoop(this.#state, this.#at);
    } catch (thrown) {
      if (thrown === STARVED) return HUNGRY;
      throw thrown;
    }
    throw new GrammarError(this.#state.shared.mistake);
  }

  #report(): typeof HUNGRY {
    this.failed = true;
    try {
      const error = new ParseError([errorOf(this.#state)]);
      // Until its stack is read, V8 keeps the objects on it, and with them the buffer.
      void error.stack;
      throw error;
    } catch (thrown) {
      if (thrown !== STARVED) throw thrown;
      return HUNGRY;
    }
  }
}
