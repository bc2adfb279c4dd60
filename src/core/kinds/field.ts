import { withDetails } from "../details.js";
import { expecting, failAt } from "../failure.js";
import type { FieldNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import { BYTES, type Failure, type Run, type State } from "../state.js";

/** Fails because the input ends before a field of known length does. */
export function failShort(state: State, at: number, failure: Failure): undefined {
  state.more?.();
  const left = state.length - at;
  if (!left) return failAt(state, at, failure);
  const found = `only ${left} byte${left > 1 ? "s" : ""}`;
  return failAt(
    state,
    at,
    withDetails(failure, { found, locate: () => state.span(at, at + left) }),
  );
}

export function viewOf({ input, local }: State): DataView {
  const bytes = input as Uint8Array;
  return (local.view ??= new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** Floats and 64-bit integers. Narrower integers do without the view, which is slow to make. */
function linkViewed({ type, bytes, littleEndian, failure }: FieldNode): Run {
  const float = type === "float";
  const signed = type === "int";
  return (state, at) => {
    if (at + bytes > state.length) return failShort(state, at, failure);
    state.end = at + bytes;
    const view = viewOf(state);
    if (float) {
      return bytes === 4 ? view.getFloat32(at, littleEndian) : view.getFloat64(at, littleEndian);
    }
    return signed ? view.getBigInt64(at, littleEndian) : view.getBigUint64(at, littleEndian);
  };
}

function linkInteger({ type, bytes, littleEndian, failure }: FieldNode): Run {
  const highest = littleEndian ? bytes - 1 : 0;
  const step = littleEndian ? -1 : 1;
  // Shifting the highest byte up and back down extends its sign.
  const shift = type === "int" ? 24 : 0;
  return (state, at) => {
    if (at + bytes > state.length) return failShort(state, at, failure);
    state.end = at + bytes;
    const input = state.input as Uint8Array;
    let index = at + highest;
    let value = (input[index]! << shift) >> shift;
    for (let left = bytes; --left;) value = value * 256 + input[(index += step)]!;
    return value;
  };
}

export function field(type: FieldNode["type"], bytes: number, littleEndian: boolean): CoreParser {
  const name = { uint: "unsigned integer", int: "integer", float: "float" }[type];
  const failure = expecting(`${bytes}-byte ${name}`);
  return define<FieldNode>(
    { kind: "field", children: [], reads: BYTES, type, bytes, littleEndian, failure },
    type === "float" || bytes === 8 ? linkViewed : linkInteger,
  );
}
