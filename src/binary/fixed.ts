import { BE_EMPTY, CONSUME, FAIL } from "../core/abilities.js";
import { expecting } from "../core/failure.js";
import { failShort } from "../core/kinds/field.js";
import { primitive } from "../core/kinds/primitive.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, type Run } from "../core/state.js";

/** A leaf of `size` bytes. `read` runs only if they are all there, with `state.end` already set. */
export function fixed(
  name: string,
  size: number,
  read: Run,
  like = (): RegExp => new RegExp(`[\\x00-\\xff]{${size}}`),
): CoreParser {
  const failure = expecting(size === 1 ? "1 byte" : `${size} bytes`);
  // Besides being cut off, a field may be refused by `read`.
  const can = (size ? CONSUME : BE_EMPTY) | FAIL;
  return primitive({ name, reads: BYTES, can, like }, (state, at, keep) => {
    if (size > state.length - at) return failShort(state, at, failure);
    state.end = at + size;
    return read(state, at, keep);
  });
}
