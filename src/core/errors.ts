import { showPlace } from "./position.js";
import type { Diagnostic } from "./results.js";

/**
 * Bad input, as thrown by `parseOrThrow`, `decode` and streams.
 *
 * @example
 * digit().parseOrThrow("x", { source: "a.cfg" }); // throws ParseError: a.cfg:1:1: expected digit, found "x"
 */
export class ParseError extends SyntaxError {
  override name = "ParseError";
  /** Every error that was found, in source order. The message is the first one's. */
  declare readonly errors: readonly Diagnostic[];

  constructor(errors: readonly Diagnostic[]) {
    const { span, message } = errors[0]!;
    super(`${showPlace(span)}: ${message}`);
    this.errors = errors;
  }
}

/**
 * A mistake in the grammar rather than in the input.
 *
 * @example
 * digit().pipe(many({ min: 2, max: 1 })); // throws GrammarError: many needs whole numbers with 0 <= min <= max, but got min 2 and max 1
 */
export class GrammarError extends Error {
  override name = "GrammarError";
}

/** Refuses a bad argument as soon as it is given. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new GrammarError(message);
}

/** Said before a stream starts, or once a run meets such a pointer that `chain` has made. */
export const NEEDS_ORIGIN = "in a stream, atOffset needs an origin inside the item";
