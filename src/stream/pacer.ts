import { checkInput, kindOf } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, ITEMS, TEXT } from "../core/state.js";
import type { Stall } from "../regexp/partial/stall.js";
import { Backlog } from "./backlog.js";
import type { Chunk } from "./chunks.js";
import { Items } from "./items.js";
import { HUNGRY, type Stage } from "./pump.js";
import { checkStreamable } from "./streamable.js";

/** An unfinished item up to this size is tried again at every chunk. */
const SHORT_ITEM = 1024;

/** From this size, finding out whether a retry would be futile costs less than making it. */
const LONG_ITEM = 16_384;

/** A larger chunk is read in parts, which bounds the text that one kept value holds on to. */
const BUFFER_SIZE = 65_536;

/** A long item is tried again after this many times what its last attempt took. */
const PATIENCE = 4;

/**
 * Decides when an unfinished item is tried again: once its buffer has doubled, which keeps the total
 * work linear, or after a wait in proportion to that work, in case the source has gone quiet.
 */
export class Pacer implements Stage {
  due: number | undefined;
  private items: Items | undefined;
  private kind = 0;
  private hungry = true;
  private ended = false;
  private hurried = false;
  /** When the last attempt will have been waited out. */
  private rested = 0;
  /** How much of the backlog is known to be too little, and the test that lets that grow. */
  private futile = 0;
  private stall: Stall | undefined;
  private readonly backlog = new Backlog();
  private readonly reads: number;
  private readonly start: (empty: Chunk) => Items;

  constructor(item: CoreParser, maxItemSize: number, source: string | undefined) {
    this.reads = checkStreamable(item);
    if (this.reads & ITEMS) throw new TypeError("a stream is text or bytes, not an array");
    if (this.reads === (TEXT | BYTES)) checkInput({ reads: this.reads }, TEXT);
    this.start = (empty) => new Items(item, empty, maxItemSize, source);
  }

  push(chunk: unknown): void {
    const kind = kindOf(chunk);
    if (kind !== this.kind || !kind) this.begin(kind);
    this.backlog.push(chunk as Chunk);
    if (this.stall?.(chunk as string)) this.futile = this.backlog.size;
    else this.stall = undefined;
  }

  end(): void {
    if (!this.kind) this.begin(this.reads & BYTES || TEXT);
    this.ended = true;
  }

  hurry(): void {
    this.hurried = true;
  }

  next(): unknown {
    const { items, backlog } = this;
    if (!items) return HUNGRY;
    let value = this.hungry ? HUNGRY : items.next();
    while (value === HUNGRY && this.isReady(items)) value = this.retry(items);
    this.hungry = value === HUNGRY;
    if (this.hungry) {
      backlog.detach();
      this.hurried = false;
      this.due = backlog.size > this.futile ? this.rested : undefined;
    }
    return value;
  }

  private begin(kind: number): void {
    if (kind !== TEXT && kind !== BYTES) {
      throw new TypeError("a chunk must be a string or a Uint8Array");
    }
    if (this.kind) throw new TypeError("a stream cannot mix strings and bytes");
    if (this.reads & ~kind) {
      throw new TypeError(
        kind === TEXT
          ? "this parser reads a Uint8Array"
          : "this parser reads a string: pass the bytes through decodeStream",
      );
    }
    this.kind = kind;
    this.items = this.start(kind === TEXT ? "" : new Uint8Array());
  }

  private isReady({ size, room }: Items): boolean {
    const waiting = this.backlog.size;
    if (this.ended || waiting > room) return true;
    return waiting > this.futile && (this.hurried || size <= SHORT_ITEM || waiting >= size);
  }

  private retry(items: Items): unknown {
    const { backlog } = this;
    const { size, room } = items;
    if (room <= 0 && backlog.size) return items.refuse();
    const started = size > SHORT_ITEM ? performance.now() : undefined;
    const chunks = backlog.take(Math.min(room, this.futile + Math.max(BUFFER_SIZE, 4 * size)));
    this.futile = 0;
    this.stall = undefined;
    items.extend(chunks, this.ended && !backlog.size);
    const value = items.next();
    if (started !== undefined && value === HUNGRY) {
      const now = performance.now();
      this.rested = now + PATIENCE * (now - started);
      if (!backlog.size && items.size > LONG_ITEM) this.stall = items.stall();
    }
    return value;
  }
}
