import type { State } from "../core/state.js";

/** Where an input's bytes are. Asking the input costs a call each time. */
interface Storage {
  /** Absent for a subclass such as `Buffer`, whose views must be of its own class. */
  readonly buffer: ArrayBufferLike | undefined;
  readonly offset: number;
}

function storageOf(input: Uint8Array): Storage {
  const buffer = input.constructor === Uint8Array ? input.buffer : undefined;
  return { buffer, offset: input.byteOffset };
}

/** What `subarray` gives, but sooner. */
export function bytesAt({ input, local }: State, start: number, end: number): Uint8Array {
  const bytes = input as Uint8Array;
  const { buffer, offset } = (local.storage ??= storageOf(bytes)) as Storage;
  return buffer === undefined
    ? bytes.subarray(start, end)
    : new Uint8Array(buffer, offset + start, end - start);
}
