// A header is mostly integers, signatures and padding, side by side. Such a row is read with one
// test of the input's length, and without calling its parsers.
import type { CoreParser, FieldNode, Row, StoreNode } from "../../node.js";
import type { State } from "../../state.js";
import { changeVariable } from "../../variables.js";

/** Each sort of work has a list and a loop of its own, which is quicker than asking at each part. */
interface Work {
  readonly signatures: Signature | undefined;
  readonly keyed: Integer<string> | undefined;
  readonly stored: Integer<StoreNode["variable"]> | undefined;
}

interface Signature {
  /** How far before the end of the row it starts. */
  readonly back: number;
  readonly bytes: Uint8Array;
  readonly next: Signature | undefined;
}

interface Integer<Target> {
  readonly back: number;
  readonly field: FieldNode;
  readonly target: Target;
  readonly next: Integer<Target> | undefined;
}

class FixedRow implements Row, Work {
  declare readonly width: number;
  declare readonly signatures: Work["signatures"];
  declare readonly keyed: Work["keyed"];
  declare readonly stored: Work["stored"];

  constructor(width: number, { signatures, keyed, stored }: Work) {
    this.width = width;
    this.signatures = signatures;
    this.keyed = keyed;
    this.stored = stored;
  }

  endsAt(state: State, end: number): boolean {
    if (end > state.length) return false;
    const input = state.input as Uint8Array;
    for (let signature = this.signatures; signature !== undefined; signature = signature.next) {
      const { back, bytes } = signature;
      for (let i = 0; i < bytes.length; i++) if (input[end - back + i] !== bytes[i]) return false;
    }
    return true;
  }

  read(state: State, end: number, object: Record<string, unknown> | undefined): void {
    const input = state.input as Uint8Array;
    if (object !== undefined) {
      for (let integer = this.keyed; integer !== undefined; integer = integer.next)
        object[integer.target] = valueOf(integer, input, end);
    }
    for (let integer = this.stored; integer !== undefined; integer = integer.next) {
      const { target } = integer;
      changeVariable(state, target, target.initial, valueOf(integer, input, end));
    }
  }
}

function valueOf({ field, back }: Integer<unknown>, input: Uint8Array, end: number): number {
  return field.read!(input, end - back, field);
}

/** The bytes that a part must find, if it is `byte` or `bytes`. */
function signatureOf({ node }: CoreParser): Uint8Array | undefined {
  const isMatched = node.kind === "transform" && node.mode === "text" && !node.trim;
  const inner = isMatched ? node.children[0]!.node : node;
  return inner.kind === "literal" && typeof inner.text !== "string" ? inner.text : undefined;
}

/** How many bytes a leaf takes whatever they are; `NaN` if it is not of that sort. */
function widthOf({ node }: CoreParser): number {
  if (node.kind === "field") return node.bytes;
  return node.kind === "primitive" && node.sized?.raw ? node.sized.size : NaN;
}

/** The same for a part that may be a `seq` of such leaves. */
function paddingOf(part: CoreParser): number {
  const { node } = part;
  if (node.kind !== "sequence" || node.shape !== "tuple") return widthOf(part);
  return node.children.reduce((sum, child) => sum + widthOf(child), 0);
}

/** The row of a part whose value nobody reads, and then `rest`. */
function withDropped(part: CoreParser, rest: FixedRow): FixedRow | undefined {
  const bytes = signatureOf(part);
  const width = bytes?.length ?? paddingOf(part);
  if (!width) return undefined;
  const back = width + rest.width;
  const signatures = bytes ? { back, bytes, next: rest.signatures } : rest.signatures;
  return new FixedRow(back, { ...rest, signatures });
}

/** The row of a part and then `rest`, if the part can be in a row. */
function withPart(part: CoreParser, key: string | undefined, rest: FixedRow): FixedRow | undefined {
  const variable = part.node.kind === "store" ? part.node.variable : undefined;
  if (key === undefined && !variable) return withDropped(part, rest);
  const field = (variable ? part.node.children[0]! : part).node;
  if (field.kind !== "field" || !field.read) return undefined;
  const back = field.bytes + rest.width;
  const { signatures, keyed, stored } = rest;
  return new FixedRow(back, {
    signatures,
    keyed: key === undefined ? keyed : { back, field, target: key, next: keyed },
    stored: variable ? { back, field, target: variable, next: stored } : stored,
  });
}

/** For each part of an object, the longest row that starts there. */
export function findRows(
  parts: readonly CoreParser[],
  keys: readonly (string | undefined)[],
): (Row | undefined)[] {
  const empty = new FixedRow(0, { signatures: undefined, keyed: undefined, stored: undefined });
  const rows = new Array<FixedRow | undefined>(parts.length);
  for (let i = parts.length; i--;) rows[i] = withPart(parts[i]!, keys[i], rows[i + 1] ?? empty);
  return rows;
}
