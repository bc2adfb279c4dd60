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

// Shifting a number up and back down extends its sign.

function linkByte({ type, failure }: FieldNode): Run {
  const shift = type === "int" ? 24 : 0;
  return (state, at) => {
    if (at >= state.length) return failShort(state, at, failure);
    state.end = at + 1;
    return ((state.input as Uint8Array)[at]! << shift) >> shift;
  };
}

function linkShort({ type, littleEndian, failure }: FieldNode): Run {
  const shift = type === "int" ? 16 : 0;
  return (state, at) => {
    if (at + 2 > state.length) return failShort(state, at, failure);
    state.end = at + 2;
    const input = state.input as Uint8Array;
    const a = input[at]!;
    const b = input[at + 1]!;
    return ((littleEndian ? a | (b << 8) : (a << 8) | b) << shift) >> shift;
  };
}

function linkLong({ type, littleEndian, failure }: FieldNode): Run {
  const signed = type === "int";
  return (state, at) => {
    if (at + 4 > state.length) return failShort(state, at, failure);
    state.end = at + 4;
    const input = state.input as Uint8Array;
    const a = input[at]!;
    const b = input[at + 1]!;
    const c = input[at + 2]!;
    const d = input[at + 3]!;
    const bits = littleEndian
      ? a | (b << 8) | (c << 16) | (d << 24)
      : (a << 24) | (b << 16) | (c << 8) | d;
    return signed ? bits : bits >>> 0;
  };
}

function linkAnyWidth({ type, bytes, littleEndian, failure }: FieldNode): Run {
  const highest = littleEndian ? bytes - 1 : 0;
  const step = littleEndian ? -1 : 1;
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

/** The usual widths have closures without a loop, which take less than half the time. */
function linkField(node: FieldNode): Run {
  const { type, bytes } = node;
  if (type === "float" || bytes === 8) return linkViewed(node);
  if (bytes === 1) return linkByte(node);
  if (bytes === 2) return linkShort(node);
  return bytes === 4 ? linkLong(node) : linkAnyWidth(node);
}

export function field(type: FieldNode["type"], bytes: number, littleEndian: boolean): CoreParser {
  const name = { uint: "unsigned integer", int: "integer", float: "float" }[type];
  const failure = expecting(`${bytes}-byte ${name}`);
  return define<FieldNode>(
    { kind: "field", children: [], reads: BYTES, type, bytes, littleEndian, failure },
    linkField,
  );
}
