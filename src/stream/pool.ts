import { concat, fill, sizeOf, type Chunk } from "./chunks.js";

/** New memory has room for this many times what it is made for, up to `MAX_SPARE` bytes more. */
const GROWTH = 16;
const MAX_SPARE = 32_768;

/**
 * The memory of one feed. Making a buffer costs more than parsing a chunk, so chunks are copied one
 * after another into a larger one, where they need no joining. Nothing in it is ever overwritten.
 */
export class Pool {
  #memory = new ArrayBuffer(0);
  #used = 0;

  /** Chunks of one kind as one, in memory that nobody will refill. */
  join(parts: readonly Chunk[]): Chunk {
    if (typeof parts[0] === "string") return concat(parts);
    const views = parts as readonly Uint8Array[];
    const size = sizeOf(views);
    const start = views[0]!.byteOffset;
    // Those that lie here in a row already are left where they are.
    let end = start;
    let count = 0;
    while (views[count]?.buffer === this.#memory && views[count]!.byteOffset === end)
      end += views[count++]!.length;
    const canGrow = count > 0 && end === this.#used && start + size <= this.#memory.byteLength;
    if (count < views.length && !canGrow) return this.#copy(views, size);
    const whole = new Uint8Array(this.#memory, start, size);
    for (; count < views.length; end += views[count++]!.length)
      whole.set(views[count]!, end - start);
    this.#used = Math.max(this.#used, end);
    return whole;
  }

  #copy(views: readonly Uint8Array[], size: number): Uint8Array {
    if (this.#used + size > this.#memory.byteLength) {
      this.#memory = new ArrayBuffer(Math.min(GROWTH * size, size + MAX_SPARE));
      this.#used = 0;
    }
    const whole = new Uint8Array(this.#memory, this.#used, size);
    this.#used += size;
    return fill(whole, views);
  }
}
