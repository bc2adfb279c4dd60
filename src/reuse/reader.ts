import { createState } from "../core/execute.js";
import type { Position, Span } from "../core/results.js";
import { TEXT, type More, type State } from "../core/state.js";
import { SHOWN_BEHIND } from "../regexp/sticky.js";
import type { Memory } from "./memory.js";
import { EVERYWHERE } from "./outcome.js";
import { Pass, type Watcher } from "./pass.js";
import type { Rope } from "./rope.js";

/** At first a window shows this much after an offset. */
const AHEAD = 4096;

/** An error shows no more than a word of what it found. */
const SHOWN = 128;

export const PAST_HORIZON = "pipeparse: the pass has got as far as it may";

export interface ReaderOptions {
  readonly source?: string | undefined;
  readonly maxDepth?: number | undefined;
  readonly watcher?: Watcher | undefined;
  /** The pass throws `PAST_HORIZON` rather than try anything from this offset on. */
  readonly horizon?: number | undefined;
  /** For a text that may go on: the `more` hook of a window that reaches its end. */
  readonly atEnd?: ((shown: string) => More) | undefined;
}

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
}

/**
 * Stands in for the input of a pass over a rope, so that the text is never joined. It has the few
 * methods of a string that the kernel's structures use, and notes what they look at. A leaf needs a
 * real string, so it runs on a window: a state of its own, whose input is a part of the text.
 */
export class Reader {
  readonly length: number;
  readonly pass: Pass;
  readonly seen: Seen = { low: 0, reach: 0 };
  window: State;
  /** The offsets at which the window serves. */
  from = 0;
  to = -1;
  /** The window's `more` hook, if it ends where a text that may go on does. */
  openEnd: More | undefined;
  private readonly text: Rope;
  private readonly options: ReaderOptions;
  private readonly watch = new PositionWatch();

  constructor(text: Rope, memory: Memory, options: ReaderOptions) {
    this.text = text;
    this.length = text.length;
    this.options = options;
    const state = createState("", { maxDepth: options.maxDepth });
    this.window = createState("", {});
    Object.assign(state, { input: this, length: text.length, kind: TEXT, end: text.start });
    state.span = (start, end) => this.span(start, end);
    state.more = () => void (this.pass.reach = Math.max(this.pass.reach, text.length + 1));
    this.pass = this.watch.pass = new Pass(state, memory, options.watcher);
    if (text.joined !== undefined) this.show(0, text.length);
  }

  /** Ends the pass. Spans are plain data from here on. */
  close(): void {
    this.watch.pass = undefined;
  }

  charCodeAt(at: number): number {
    const { pass } = this;
    if (at >= pass.reach) pass.reach = at + 1;
    if (at < pass.low) pass.low = at;
    if (at < this.from || at > this.to) this.showAround(at);
    const { input, base } = this.window;
    return (input as string).charCodeAt(at - base);
  }

  codePointAt(at: number): number | undefined {
    return String.fromCharCode(this.charCodeAt(at), this.charCodeAt(at + 1)).codePointAt(0);
  }

  slice(from: number, to = from + SHOWN): string {
    return this.text.slice(from, to);
  }

  showAround(at: number): void {
    if (at >= (this.options.horizon ?? Infinity)) throw PAST_HORIZON;
    this.show(at - 2 * SHOWN_BEHIND, at + AHEAD);
  }

  /** Makes the window show at least this stretch, as far as there is text. */
  show(from: number, to: number): void {
    const { length, pass } = this;
    const base = Math.max(0, from);
    const end = Math.min(length, to);
    const text = this.text.slice(base, end);
    const window = (this.window = createState(text, {}));
    window.base = base;
    window.shared = pass.state.shared;
    window.span = (start, stop) => pass.state.span(base + start, base + stop);
    this.from = base && base + SHOWN_BEHIND;
    this.to = Math.min(end < length ? end : end + 1, this.options.horizon ?? Infinity) - 1;
    this.openEnd = end < length ? undefined : this.options.atEnd?.(text);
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

  /** A callback may only pass a position on, and then its outcome can still be moved. */
  private span(start: number, end: number): Span {
    const { text, watch, options } = this;
    const span: Span = { start: text.locate(start), end: text.locate(end) };
    if (options.source) span.source = options.source;
    if (!watch.pass) return span;
    this.pass.spans++;
    span.start = new Proxy(span.start, watch);
    span.end = new Proxy(span.end, watch);
    return span;
  }
}
