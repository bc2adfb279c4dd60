// The input of parsers of bits: a view of bytes under `bitwise`, or an array of 0 and 1 in the tools.
import type { State } from "../../core/state.js";
import { readVariable } from "../../core/variables.js";

/** The variable that gives an array of bits its order. */
export const LOW_FIRST = "low first";

/** The most bits that a `number` holds exactly. */
export const MAX_WIDTH = 53;

/** Stands for the array of the bits of some bytes, which is never made. */
export class BitSource {
  constructor(
    readonly bytes: Uint8Array,
    /** The offset of the byte that holds the first bit. */
    readonly start: number,
    readonly length: number,
    readonly lowFirst: boolean,
  ) {}

  /** It multiplies where it could shift, because shifts stop at 32 bits. */
  read(at: number, count: number): number {
    const { bytes, lowFirst } = this;
    let index = this.start + Math.floor(at / 8);
    let value = 0;
    for (let used = at % 8, scale = 1; count > 0; used = 0, index++) {
      const taken = Math.min(8 - used, count);
      const piece = (bytes[index]! >> (lowFirst ? used : 8 - used - taken)) & ((1 << taken) - 1);
      value = lowFirst ? value + piece * scale : value * (1 << taken) + piece;
      scale *= 1 << taken;
      count -= taken;
    }
    return value;
  }

  slice(from: number, to: number): number[] {
    const length = Math.min(to, this.length) - from;
    return Array.from({ length }, (_, index) => this.read(from + index, 1));
  }
}

/** Bits as bytes, with zeros up to the end of the last. */
export function packed(bits: ArrayLike<number>, lowFirst: boolean): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let i = 0; i < bits.length; i++)
    bytes[i >> 3]! |= bits[i]! << (lowFirst ? i & 7 : 7 - (i & 7));
  return bytes;
}

/** The bits that a run reads. */
export function sourceOf(state: State): BitSource {
  const { input } = state;
  if (!Array.isArray(input)) return input as unknown as BitSource;
  const lowFirst = !!readVariable(state, LOW_FIRST);
  return new BitSource(packed(input, lowFirst), 0, input.length, lowFirst);
}
