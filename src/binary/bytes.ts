import { demandSynchronous } from "../core/arguments.js";
import { withDetails } from "../core/details.js";
import { demand } from "../core/errors.js";
import { kindOf } from "../core/execute.js";
import { expecting, failAt } from "../core/failure.js";
import { matched } from "../core/kinds/transform/transform.js";
import { unit } from "../core/kinds/unit.js";
import type { CoreParser, LiteralNode } from "../core/node.js";
import { define } from "../core/parser.js";
import { hexByte, quote } from "../core/quote.js";
import { BYTES, type Failure, type Run, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { failShort, matchedLength, rawBytes } from "./input.js";

/** The first byte was right, so the error shows all of them up to the wrong one. */
function failPartWay(state: State, at: number, matched: number, failure: Failure): undefined {
  const end = at + matched + 1;
  const found = Array.from(rawBytes(state).subarray(at, end), hexByte).join(" ");
  return failAt(
    state,
    at,
    withDetails(failure, { found, matched, locate: () => state.span(at, end) }),
  );
}

function linkBytes(node: LiteralNode): Run {
  const { value, failure } = node;
  const text = node.text as Uint8Array;
  const { length } = text;
  return (state, at) => {
    const same = matchedLength(state, text, at);
    if (same < length) {
      if (!same) return failAt(state, at, failure);
      return at + same === state.length
        ? failShort(state, at, failure)
        : failPartWay(state, at, same, failure);
    }
    state.end = at + length;
    return value;
  };
}

function byteLiteral(values: readonly number[], caller: string, name?: string): CoreParser {
  for (const value of values) {
    const whole = Number.isInteger(value) && value >= 0;
    demand(
      whole && value <= 0xff,
      `${caller} needs values from 0x00 to 0xff, but got ${whole ? hexByte(value) : String(value)}`,
    );
  }
  const text = Uint8Array.from(values);
  const failure = expecting(name ?? values.map(hexByte).join(" "));
  return define<LiteralNode>(
    { kind: "literal", children: [], reads: BYTES, text, value: values[0], failure },
    linkBytes,
  );
}

/**
 * Matches exactly this byte, and yields it.
 *
 * @example
 * byte(0x2a).parseOrThrow(Uint8Array.of(42)); // => 42
 * byte(0x2a).parseOrThrow(Uint8Array.of(7)); // throws ParseError: 1:1: expected 0x2a, found 0x07
 */
export function byte<B extends number>(value: B): Parser<B, Uint8Array> {
  return byteLiteral([value], "byte");
}

/**
 * Matches exactly these bytes, given as numbers or as ASCII text, and yields a view of them.
 *
 * @example
 * bytes("GIF").parseOrThrow(Uint8Array.of(0x47, 0x49, 0x46)); // => Uint8Array.of(0x47, 0x49, 0x46)
 * bytes([0xca, 0xfe]).parse(Uint8Array.of(0xca, 0xfe)).ok; // => true
 */
export function bytes(
  expected: string | Uint8Array | readonly number[],
): Parser<Uint8Array, Uint8Array> {
  demand(kindOf(expected), "bytes needs an array of bytes or an ASCII string");
  if (typeof expected !== "string") return matched(byteLiteral([...expected], "bytes"));
  const codes = Array.from(expected, (char) => char.charCodeAt(0));
  demand(
    codes.every((code) => code < 0x80),
    `bytes needs ASCII text, but got ${quote(expected)}`,
  );
  return matched(byteLiteral(codes, "bytes", quote(expected)));
}

/**
 * Reads any one byte.
 *
 * @example
 * anyByte().pipe(many()).parseOrThrow(Uint8Array.of(1, 255)); // => [1, 255]
 */
export function anyByte(this: NotAStep): Parser<number, Uint8Array>;
export function anyByte(given?: unknown): Parser<number, Uint8Array> {
  refuseAsStep(given, "anyByte");
  return unit({ reads: BYTES, test: () => true, failure: expecting("any byte"), example: 0 });
}

/**
 * Reads one byte that passes a type guard. Errors call it `name`.
 *
 * @example
 * byteWhere((b) => b === 0 || b === 1, "flag").parseOrThrow(Uint8Array.of(1)); // => 1
 */
export function byteWhere<B extends number>(
  test: (byte: number) => byte is B,
  name: string,
): Parser<B, Uint8Array>;
/** Reads one byte that passes a test. Errors call it `name`. */
export function byteWhere(
  test: (byte: number) => boolean,
  name: string,
): Parser<number, Uint8Array>;
export function byteWhere(
  test: (byte: number) => boolean,
  name: string,
): Parser<number, Uint8Array> {
  demandSynchronous(test, "byteWhere");
  demand(typeof name === "string", "byteWhere needs a name");
  return unit({ reads: BYTES, test, failure: expecting(name) });
}
