import { withDetails } from "../details.js";
import { expecting, failAt } from "../failure.js";
import type { FieldNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import { BYTES, type Failure, type Run, type State } from "../state.js";
import { findRows } from "./sequence/row.js";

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

/** An unsigned integer of one, two or four bytes. These are the usual ones, and need no loop. */
function usualAt(input: Uint8Array, at: number, { bytes, littleEndian }: FieldNode): number {
  const a = input[at]!;
  if (bytes === 1) return a;
  const b = input[at + 1]!;
  if (bytes === 2) return littleEndian ? a | (b << 8) : (a << 8) | b;
  const c = input[at + 2]!;
  const d = input[at + 3]!;
  const bits = littleEndian
    ? a | (b << 8) | (c << 16) | (d << 24)
    : (a << 24) | (b << 16) | (c << 8) | d;
  return bits >>> 0;
}

function linkUsual(node: FieldNode): Run {
  const { bytes, failure } = node;
  return (state, at) => {
    if (at + bytes > state.length) return failShort(state, at, failure);
    state.end = at + bytes;
    return usualAt(state.input as Uint8Array, at, node);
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
  const usual = type === "uint" && (bytes <= 2 || bytes === 4);
  const read = usual ? usualAt : undefined;
  return define<FieldNode>(
    {
      kind: "field",
      children: [],
      reads: BYTES,
      type,
      bytes,
      littleEndian,
      failure,
      read,
      findRows,
    },
    usual ? linkUsual : type === "float" || bytes === 8 ? linkViewed : linkInteger,
  );
}
