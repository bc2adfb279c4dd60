import { checkInput, kindOf } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, ITEMS, TEXT } from "../core/state.js";
import { Backlog } from "./backlog.js";
import { concat, type Chunk } from "./chunks.js";
import { Items } from "./items.js";
import { LongItem } from "./long-item.js";
import type { FeedSettings } from "./options.js";
import { Pool } from "./pool.js";
import { HUNGRY, type Stage } from "./pump.js";
import { checkStreamable } from "./streamable.js";

/** An unfinished item up to this size is simply parsed again with each chunk. */
const SHORT_ITEM = 1024;

/** An item is parsed again this often as soon as a length that it declares is there, however long it is. */
const FRAME_TRIES = 2;

/** A larger chunk is read in parts, which bounds the text that one kept value holds on to. */
const BUFFER_SIZE = 65_536;

/**
 * Turns chunks into items, for feeds and streams alike. It decides when an unfinished item is parsed
 * again: never before a declared length is there; then at once if it is short, a frame or has doubled;
 * and otherwise once it is decided.
 */
export class Feeder implements Stage {
  hasPutOff = false;
  #items: Items | undefined;
  #long: LongItem | undefined;
  #kind = 0;
  #hungry = true;
  #ended = false;
  #hurried = false;
  /** How often the unfinished item has been parsed again. */
  #retries = 0;
  readonly #backlog = new Backlog();
  readonly #pool = new Pool();
  readonly #reads: number;
  readonly #item: CoreParser;
  readonly #settings: FeedSettings;

  constructor(item: CoreParser, settings: FeedSettings) {
    this.#reads = checkStreamable(item);
    if (this.#reads & ITEMS) throw new TypeError("a stream is text or bytes, not an array");
    if (this.#reads === (TEXT | BYTES)) checkInput({ reads: this.#reads }, TEXT);
    this.#item = item;
    this.#settings = settings;
  }

  push(chunk: unknown): void {
    const kind = kindOf(chunk);
    if (kind !== this.#kind || !kind) this.#begin(kind);
    const backlog = this.#backlog;
    const long = this.#long;
    if (long) backlog.push(long.add(chunk as Chunk), false);
    else backlog.push(chunk as Chunk);
  }

  /** Copies the bytes of the last chunk, if they are still needed, so that its owner may refill it. */
  detach(): void {
    this.#backlog.detach(this.#pool);
  }

  end(): void {
    if (!this.#kind) this.#begin(this.#reads & BYTES || TEXT);
    this.#ended = true;
  }

  hurry(): void {
    this.#hurried = true;
  }

  next(): unknown {
    const items = this.#items;
    if (!items) return HUNGRY;
    this.hasPutOff = false;
    let value = this.#hungry ? HUNGRY : items.next();
    while (value === HUNGRY && this.#isReady(items)) value = this.#retry(items);
    this.#hungry = value === HUNGRY;
    if (this.#hungry) {
      this.detach();
      this.#hurried = false;
    } else {
      this.#retries = 0;
    }
    return value;
  }

  /** All the input after the last item. */
  rest(): Chunk {
    if (!this.#items) return this.#reads & BYTES ? new Uint8Array() : "";
    return concat([this.#items.rest(), ...this.#backlog.chunks]);
  }

  #begin(kind: number): void {
    if (kind !== TEXT && kind !== BYTES) {
      throw new TypeError("a chunk must be a string or a Uint8Array");
    }
    if (this.#kind) throw new TypeError("a stream cannot mix strings and bytes");
    if (this.#reads & ~kind) {
      throw new TypeError(
        kind === TEXT
          ? "this parser reads a Uint8Array"
          : "this parser reads a string: pass the bytes through decodeStream",
      );
    }
    this.#kind = kind;
    this.#items = new Items(
      this.#item,
      kind === TEXT ? "" : new Uint8Array(),
      this.#settings,
      this.#pool,
    );
  }

  #isReady(items: Items): boolean {
    const { size, capacity, lacking } = items;
    const waiting = this.#backlog.size;
    if (this.#ended || waiting > capacity) return true;
    if (!waiting || waiting < lacking) return false;
    if (!this.#long) {
      const isFrame = lacking > 0 && this.#retries < FRAME_TRIES;
      if (size <= SHORT_ITEM || isFrame || waiting >= size || items.failed) return true;
      this.#long = new LongItem(items.unfinished());
      for (const chunk of this.#backlog.chunks) this.#long.add(chunk);
    }
    const { news, cost } = this.#long;
    // A pass reads a long token, or a long `generate`, again whole. Waiting for as much new input
    // keeps the work linear while chunks keep coming.
    this.hasPutOff = news > 0 && !this.#hurried && cost > SHORT_ITEM && news < cost;
    return news > 0 && !this.hasPutOff && this.#long.isDecided();
  }

  #retry(items: Items): unknown {
    const backlog = this.#backlog;
    const long = this.#long;
    const { size, capacity } = items;
    this.#long = undefined;
    this.#retries++;
    if (capacity <= 0 && backlog.size) return items.refuse();
    const wanted = long ? backlog.size : Math.max(BUFFER_SIZE, 4 * size);
    const chunks = backlog.take(Math.min(capacity, wanted));
    items.extend(chunks, this.#ended && !backlog.size);
    return items.next();
  }
}
