import { lastAtMost } from "../core/bisect.js";
import type { Position } from "../core/results.js";
import type { TextSource } from "../core/state.js";

/** Chunks are joined up to this size, so that there are not many. */
const PART_SIZE = 4096;

/** Text that grows at its end. It is never joined, since doing that at each chunk would take quadratic time. */
export class GrowingText implements TextSource {
  length = 0;
  readonly #parts = [""];
  readonly #starts = [0];
  /** As far as they have been asked for. */
  readonly #lineStarts = [0];
  #linesKnownTo = 0;

  add(chunk: string): void {
    const parts = this.#parts;
    if (parts.at(-1)!.length < PART_SIZE) {
      parts.push(parts.pop()! + chunk);
    } else {
      parts.push(chunk);
      this.#starts.push(this.length);
    }
    this.length += chunk.length;
  }

  charCodeAt(at: number): number {
    const index = lastAtMost(this.#starts, at);
    return this.#parts[index]!.charCodeAt(at - this.#starts[index]!);
  }

  slice(from: number, to: number): string {
    const parts = this.#parts;
    const starts = this.#starts;
    const slices: string[] = [];
    for (let i = lastAtMost(starts, from); i < parts.length && starts[i]! < to; i++)
      slices.push(parts[i]!.slice(Math.max(0, from - starts[i]!), to - starts[i]!));
    return slices.join("");
  }

  locate(offset: number): Position {
    const lineStarts = this.#lineStarts;
    const from = this.#linesKnownTo;
    for (const { index, 0: lineBreak } of this.slice(from, this.length).matchAll(/\r\n?|\n/g)) {
      // The CR of this line break came in an earlier chunk.
      if (from && !index && lineBreak === "\n" && this.charCodeAt(from - 1) === 13)
        lineStarts.pop();
      lineStarts.push(from + index + lineBreak.length);
    }
    this.#linesKnownTo = this.length;
    const line = lastAtMost(lineStarts, offset);
    return { offset, line: line + 1, column: offset - lineStarts[line]! + 1 };
  }
}
