import { diagnose } from "../../core/diagnostic.js";
import { demand } from "../../core/errors.js";
import { guardEffect, halt, record } from "../../core/failure.js";
import { innerState, pathOf } from "../../core/inner.js";
import { silentMonitor } from "../../core/monitors.js";
import type { NodeBase } from "../../core/node.js";
import { asParser, define } from "../../core/parser.js";
import { hexByte } from "../../core/quote.js";
import type { Span } from "../../core/results.js";
import { BYTES, HALTED, ITEMS, type Ranked, type Run, type State } from "../../core/state.js";
import { withSpaceOf } from "../../core/trail.js";
import type { Bits, NotAStep, Parser } from "../../core/types.js";
import { demandOperatorOptions } from "../../core/uncalled.js";
import { rawBytes } from "../input.js";
import { BitSource } from "./source.js";

/** Runs its child, a parser of bits, on bytes. */
export interface BitwiseNode extends NodeBase {
  readonly kind: "bitwise";
  readonly lowFirst: boolean;
}

declare module "../../core/node.js" {
  interface Kinds {
    bitwise: BitwiseNode;
  }
}

/** The bits of an input from one byte on, and the state that reads them. */
class BitRun {
  readonly inner: State;
  /** The bit at which the latest span started. A span itself holds only bytes. */
  private spanned = 0;

  constructor(
    private readonly outer: State,
    private readonly start: number,
    lowFirst: boolean,
  ) {
    const { monitor, trail } = outer;
    const length = 8 * (outer.length - start);
    const source = new BitSource(rawBytes(outer), start, length, lowFirst);
    const state = innerState(outer, [], {
      span: (from, to) => this.span(from, to),
      base: 0,
      path: pathOf(outer, start, start),
      carry: (ranked) => this.carry(ranked),
    });
    this.inner = Object.assign(state, { input: source, length });
    state.trail = trail && withSpaceOf(trail, undefined);
    state.monitor = monitor && {
      ...silentMonitor(),
      reachedEnd: (need) => monitor.reachedEnd(need && { length: this.byteAfter(need.length) }),
      hasAll: () => !!monitor.hasAll?.(),
    };
  }

  byteAfter(bits: number): number {
    return this.start + Math.ceil(bits / 8);
  }

  private span(from: number, to: number): Span {
    this.spanned = from;
    return this.outer.span(this.start + Math.floor(from / 8), this.byteAfter(to));
  }

  private foundAt(bit: number): string | undefined {
    const { outer, inner, start } = this;

    return bit < inner.length ? hexByte(rawBytes(outer)[start + Math.floor(bit / 8)]!) : undefined;
  }

  /** Turns a failure among the bits into one of the bytes, whose message gives the byte and the bit. */
  carry({ furthest, failure }: Ranked): Ranked {
    const { inner } = this;
    const reached = Math.min(furthest, inner.length);
    this.spanned = reached;
    const span = failure.locate?.() ?? this.span(reached, Math.min(reached + 1, inner.length));
    const bit = this.spanned;
    const found = this.foundAt(bit);
    if (!found) inner.monitor?.reachedEnd();
    const seen = diagnose({ ...inner, furthest: reached, failure: { ...failure, found } });
    const message = `${seen.message} (byte ${span.start.offset}, bit ${bit % 8})`;
    return {
      furthest: this.byteAfter(reached),
      failure: { ...failure, found: seen.found, message, locate: () => span },
    };
  }
}

function linkBitwise({ children, lowFirst }: BitwiseNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    guardEffect(state);
    const bits = new BitRun(state, at, lowFirst);
    const { inner } = bits;
    state.end = at;
    const value = run(inner, 0, keep);
    if (inner.end >= 0) {
      state.trail = withSpaceOf(inner.trail, state.trail);
      state.end = bits.byteAfter(inner.end);
      return value;
    }
    if (inner.end === HALTED && state.shared.mistake) return halt(state, state.failure);
    const { furthest, failure } = bits.carry(inner);
    if (inner.end === HALTED) return halt(state, failure);
    record(state, furthest, failure);
    state.end = inner.end;
    return undefined;
  };
}

/**
 * Turns a parser of bits into one of bytes, which ends at the next whole byte. Each byte and each
 * field starts with its highest bit, or with `lowFirst` its lowest.
 *
 * @example
 * seq(bits(3), bits(7)).pipe(bitwise()).parseOrThrow(Uint8Array.of(0b101_00000, 0b11_000000)); // => [5, 3]
 */
export function bitwise(
  this: NotAStep,
  options: { lowFirst?: boolean | undefined } = {},
): <T>(parser: Parser<T, Bits>) => Parser<T, Uint8Array> {
  demandOperatorOptions(options, "bitwise");
  const lowFirst = !!options.lowFirst;
  return (parser) => {
    const child = asParser(parser);
    demand(!(child.reads & ~ITEMS), "bitwise needs a parser of bits");
    return define<BitwiseNode>(
      { kind: "bitwise", children: [child], reads: BYTES, lowFirst },
      linkBitwise,
    );
  };
}
