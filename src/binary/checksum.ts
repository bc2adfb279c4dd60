import { demandSynchronous, showArgument } from "../core/arguments.js";
import { CALL_BACK } from "../core/abilities.js";
import { kindOf } from "../core/execute.js";
import { sequence } from "../core/kinds/sequence/sequence.js";
import { check, type Reject } from "../core/kinds/transform/check.js";
import { spanned, undoable } from "../core/kinds/transform/transform.js";
import { wrapper } from "../core/kinds/wrapper.js";
import type { BuiltInCode } from "../core/codes.js";
import type { Conversion } from "../core/inverses.js";
import type { CoreParser, TransformNode } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { hexByte } from "../core/quote.js";
import type { Span } from "../core/results.js";
import { BYTES, type Run } from "../core/state.js";
import type { Parser } from "../core/types.js";
import { ofBytes } from "./region/region.js";
import { bytesAt } from "./view.js";

type Compute = (bytes: Uint8Array) => unknown;

/** What the two parts of a checksummed parser yield. */
type Parts = [body: { value: unknown; computed: unknown }, sum: { stored: unknown; span: Span }];

/** Two sums are equal if they are shown alike. */
function showSum(sum: unknown): string {
  if (kindOf(sum) === BYTES) return Array.from(sum as Uint8Array, hexByte).join(" ");
  const isWhole = typeof sum === "bigint" || Number.isInteger(sum);
  return isWhole && (sum as number) >= 0 ? hexByte(sum as number) : showArgument(sum);
}

function compare([{ value, computed }, { stored, span }]: Parts, reject: Reject): unknown {
  if (stored === computed) return value;
  const [given, right] = [showSum(stored), showSum(computed)];
  if (given === right && kindOf(stored) === BYTES) return value;
  const message = `the checksum is ${given}, but the bytes give ${right}`;
  return reject({ code: "bad-checksum" satisfies BuiltInCode, message, span });
}

/**
 * Matches this parser and then `sum`, which must equal `compute` of this parser's bytes. It keeps
 * this parser's value, and `writer` works the sum out.
 *
 * @example
 * const total = (bytes: Uint8Array) => bytes.reduce((sum, byte) => sum + byte, 0) % 256;
 * uint(16).pipe(withChecksum(uint(8), total)).parseOrThrow(Uint8Array.of(1, 2, 3)); // => 258
 */
export function withChecksum<Sum extends number | bigint | string | Uint8Array>(
  sum: Parser<Sum, Uint8Array>,
  compute: (bytes: Uint8Array) => NoInfer<Sum>,
): <T>(parser: Parser<T, Uint8Array>) => Parser<T, Uint8Array> {
  const located = (stored: unknown, span: Span): Parts[1] => ({ stored, span });
  const second = spanned(ofBytes(asParser(sum), "withChecksum"), located);
  demandSynchronous(compute, "withChecksum");
  const summing =
    (run: Run): Run =>
    (state, at) => {
      const value = run(state, at, true);
      if (state.end < 0) return undefined;
      return { value, computed: compute(bytesAt(state, at, state.end)) };
    };
  const facts = { name: "withChecksum", can: CALL_BACK, needsValue: true, reads: BYTES };
  return (parser) => {
    const first = wrapper(ofBytes(asParser(parser), "withChecksum"), facts, summing);
    const both = sequence([first, second], [true, true], "tuple");
    return undoable(check(both, compare), { type: "checksum", compute });
  };
}

/** The arguments that a parser from `withChecksum` was made of. */
export function checksumParts({ node }: CoreParser): {
  body: CoreParser;
  sum: CoreParser;
  compute: Compute;
} {
  const { compute } = (node as TransformNode).does as Conversion & { type: "checksum" };
  const [body, sum] = node.children[0]!.node.children.map((part) => part.node.children[0]!);
  return { body: body!, sum: sum!, compute };
}
