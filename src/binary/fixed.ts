import { declareEnd } from "../core/count.js";
import { expecting } from "../core/failure.js";
import { failShort } from "../core/kinds/field.js";
import type { State } from "../core/state.js";

function failLacking(state: State, at: number, size: number): true {
  declareEnd(state, at + size);
  failShort(state, at, expecting(size === 1 ? "1 byte" : `${size} bytes`));
  return true;
}

/** Whether fewer than `size` bytes are left at an offset. If so, this fails. */
export function lacks(state: State, at: number, size: number): boolean {
  return size > state.length - at && failLacking(state, at, size);
}
