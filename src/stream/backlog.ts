import { cut, type Chunk } from "./chunks.js";
import type { Pool } from "./pool.js";

/** The input that has arrived, and that no attempt has seen yet. */
export class Backlog {
  size = 0;
  readonly chunks: Chunk[] = [];
  /** Whether the last chunk is bytes that still belong to the source. */
  #borrowed = false;

  push(chunk: Chunk, borrowed = typeof chunk !== "string"): void {
    if (!chunk.length) return;
    this.chunks.push(chunk);
    this.size += chunk.length;
    this.#borrowed = borrowed;
  }

  /** Call before asking for another chunk: a source may refill the memory of the last one. */
  detach(pool: Pool): void {
    if (this.#borrowed && this.size) this.chunks.push(pool.join([this.chunks.pop()!]));
    this.#borrowed = false;
  }

  /** Removes the first `count` units, or all if there are fewer. */
  take(count: number): Chunk[] {
    const { chunks } = this;
    let left = Math.min(count, this.size);
    this.size -= left;
    let whole = 0;
    while (left && chunks[whole]!.length <= left) left -= chunks[whole++]!.length;
    const taken = chunks.splice(0, whole);
    if (left) {
      taken.push(cut(chunks[0]!, 0, left));
      chunks[0] = cut(chunks[0]!, left);
    }
    return taken;
  }
}
