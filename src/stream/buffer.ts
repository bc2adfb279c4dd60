import { createLocator, type Locator } from "../core/position.js";
import type { Position, Span } from "../core/results.js";
import { SHOWN_BEHIND } from "../regexp/sticky.js";
import { cut, endsInHighSurrogate, type Chunk } from "./chunks.js";
import { STARVED } from "./monitor.js";
import type { Pool } from "./pool.js";

/** The part of a stream that is in memory, and its place in the whole. */
export class StreamBuffer {
  content: Chunk;
  /** The offset of the buffer in the stream. */
  base = 0;
  /** Whether the buffer ends where the stream does. */
  final = false;
  /** A high surrogate, kept from the buffer until what follows it is known. */
  held = "";
  /** How many lines end before the buffer. */
  #lines = 0;
  /** The offset in the stream of column 1 of the line that the buffer starts on. */
  #lineStart = 0;
  #locator: Locator | undefined;
  readonly #pool: Pool;
  readonly #source: string | undefined;

  constructor(empty: Chunk, source: string | undefined, pool: Pool) {
    this.content = empty;
    this.#source = source;
    this.#pool = pool;
  }

  /** Forgets what no parser at offset `from` of the stream can see, and adds `chunks`. */
  slide(from: number, chunks: Chunk[], final: boolean): void {
    const old = this.content;
    const isText = typeof old === "string";
    const dropped = Math.max(0, from - this.base - SHOWN_BEHIND);
    if (isText && dropped) this.#countLines(old, dropped);
    if (this.held) chunks.unshift(this.held);
    const last = chunks.at(-1);
    this.held = "";
    if (!final && typeof last === "string" && endsInHighSurrogate(last)) {
      this.held = last.slice(-1);
      chunks[chunks.length - 1] = last.slice(0, -1);
    }
    chunks.unshift(cut(old, dropped));
    this.content = this.#pool.join(chunks);
    this.base += dropped;
    this.final = final;
    this.#locator = undefined;
    if (this.hasBom()) this.#lineStart = 1;
  }

  /** Whether the buffer starts with the stream's byte-order mark. */
  hasBom(): boolean {
    return !this.base && this.content[0] === "\ufeff";
  }

  /** The span between two offsets of the stream. */
  span(start: number, end: number): Span {
    const { content, base } = this;
    const text = typeof content === "string" ? content : "";
    // After a CR, the line depends on whether an LF follows.
    if (end - base === text.length && text.endsWith("\r") && !this.final) throw STARVED;
    const span = (this.#locator ??= createLocator(text, 0))(start - base, end - base);
    return this.spanOf(span.start, span.end);
  }

  /** The span between two positions in a text that starts where the buffer does. It takes them over. */
  spanOf(start: Position, end: Position): Span {
    const source = this.#source;
    this.#place(start);
    this.#place(end);
    return source ? { start, end, source } : { start, end };
  }

  #place(position: Position): void {
    position.offset += this.base;
    if (position.line === 1) position.column = position.offset - this.#lineStart + 1;
    position.line += this.#lines;
  }

  #countLines(text: string, end: number): void {
    let last = -1;
    for (const mark of "\n\r") {
      for (let at = text.indexOf(mark); at >= 0 && at < end; at = text.indexOf(mark, at + 1)) {
        if (mark === "\r" && text[at + 1] === "\n") continue;
        this.#lines++;
        last = Math.max(last, at);
      }
    }
    if (last >= 0) this.#lineStart = this.base + last + 1;
  }
}
