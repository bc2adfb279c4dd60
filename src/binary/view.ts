import type { Local, State } from "../core/state.js";
import { rawBytes } from "./input.js";

/** Where an input's bytes are. Asking the input costs a call each time. */
interface Storage {
  /** Absent for a subclass such as `Buffer`, whose views must be of its own class. */
  readonly buffer: ArrayBufferLike | undefined;
  readonly offset: number;
}

interface ViewLocal extends Local {
  storage?: Storage;
  view?: DataView;
}

function storageOf(input: Uint8Array): Storage {
  const buffer = input.constructor === Uint8Array ? input.buffer : undefined;
  return { buffer, offset: input.byteOffset };
}

/** What `subarray` gives, but sooner. */
export function bytesAt(state: State, start: number, end: number): Uint8Array {
  const bytes = rawBytes(state);
  const local: ViewLocal = state.local;
  const { buffer, offset } = (local.storage ??= storageOf(bytes));
  return buffer === undefined
    ? bytes.subarray(start, end)
    : new Uint8Array(buffer, offset + start, end - start);
}

/** A view of all the input. It is slow to make, so the first parser that needs one makes it. */
export function viewOf(state: State): DataView {
  const local: ViewLocal = state.local;
  if (local.view) return local.view;
  const { buffer, byteOffset, length } = rawBytes(state);
  return (local.view = new DataView(buffer, byteOffset, length));
}
