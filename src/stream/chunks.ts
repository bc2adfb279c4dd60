export type Chunk = string | Uint8Array;

/** Where chunks come from: an array, a generator, a Node stream, a `fetch` body and so on. */
export type Chunks<C> = Iterable<C> | AsyncIterable<C> | ReadableChunks<C>;

/** As much of a `ReadableStream` as is used, so that Node's type for it suits as well as the DOM's. */
export interface ReadableChunks<C> {
  getReader(): {
    read(): Promise<{ done: false; value: C } | { done: true }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A part of a chunk. Bytes are viewed, not copied. */
export function cut(chunk: Chunk, start: number, end?: number): Chunk {
  return typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
}

export function sizeOf(parts: readonly Chunk[]): number {
  return parts.reduce((size, part) => size + part.length, 0);
}

/** Copies parts into `whole`, one after another. */
export function fill(whole: Uint8Array, parts: readonly Uint8Array[]): Uint8Array {
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Joins chunks of one kind in new memory. */
export function concat(parts: readonly Chunk[]): Chunk {
  if (typeof parts[0] === "string") return parts.join("");
  return fill(new Uint8Array(sizeOf(parts)), parts as readonly Uint8Array[]);
}

export function endsInHighSurrogate(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}
