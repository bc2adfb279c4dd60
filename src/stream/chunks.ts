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

/** Joins chunks of one kind in new memory, so views of an earlier buffer are never overwritten. */
export function concat(parts: readonly Chunk[]): Chunk {
  if (typeof parts[0] === "string") return parts.join("");
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part as Uint8Array, at);
    at += part.length;
  }
  return whole;
}

export function endsInHighSurrogate(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}
