// All use of the host's `TextDecoder` starts here. There may be none, or one that knows only some
// encodings, or one that refuses or ignores its options.
import { isStackOverflow } from "../core/stack.js";

/** What is used of a `TextDecoder`. */
export interface HostDecoder {
  readonly encoding?: string;
  readonly fatal?: boolean;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Gives nothing if the host throws. A stack overflow says nothing about the host, so it goes on up. */
export function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return undefined;
  }
}

/** The host's decoder for a label, if it makes one. */
export function hostDecoder(
  label: string,
  options: { fatal: boolean; ignoreBOM?: boolean },
): HostDecoder | undefined {
  return unlessRefused(() => new TextDecoder(label, options));
}

/** The same bytes, copied if their buffer is shared or resizable: a browser's decoder refuses those. */
export function inPlainBuffer(bytes: Uint8Array): Uint8Array {
  const buffer: ArrayBufferLike & { resizable?: boolean } = bytes.buffer;
  const isPlain = buffer[Symbol.toStringTag] === "ArrayBuffer" && !buffer.resizable;
  return isPlain ? bytes : new Uint8Array(bytes);
}

/**
 * Decodes whole texts from a buffer of any kind. Asking about the buffer costs a call for each text,
 * so that starts only once the host has refused one.
 */
export function fromAnyBuffer(decoder: HostDecoder): (bytes: Uint8Array) => string {
  let needsPlain = false;
  return (bytes) => {
    if (needsPlain) return decoder.decode(inPlainBuffer(bytes));
    try {
      return decoder.decode(bytes);
    } catch (error) {
      const plain = inPlainBuffer(bytes);
      if (plain === bytes) throw error;
      const text = decoder.decode(plain);
      needsPlain = true;
      return text;
    }
  };
}
