/** What a codec made of one chunk. */
export interface DecodedChunk {
  /** All that could be decoded, up to the first invalid byte if there is one. */
  text: string;
  invalid?: Invalid;
}

/** Bytes that are no character. */
export interface Invalid {
  /** Counted from the first byte that the codec was given. */
  offset: number;
  bytes: number[];
  /** Whether more input could have made them one. */
  truncated: boolean;
}

/** Decodes one encoding, a chunk a call. It keeps a character that is cut until the next call. */
export type Codec = (chunk: Uint8Array, last: boolean) => DecodedChunk;

export function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
