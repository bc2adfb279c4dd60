import { expecting } from "../core/failure.js";
import type { CoreParser, NodeBase } from "../core/node.js";
import { define } from "../core/parser.js";
import { BYTES, type Failure, type Run } from "../core/state.js";
import { failShort, rawBytes } from "./input.js";
import { viewOf } from "./view.js";

/** A binary number of fixed width. */
export interface FieldNode extends NodeBase {
  readonly kind: "field";
  readonly type: "uint" | "int" | "float";
  readonly bytes: number;
  readonly littleEndian: boolean;
  readonly failure: Failure;
}

declare module "../core/node.js" {
  interface LeafKinds {
    field: FieldNode;
  }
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
    const input = rawBytes(state);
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
