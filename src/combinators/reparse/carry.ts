import { withDetails } from "../../core/details.js";
import { diagnose, foundAt } from "../../core/diagnostic.js";
import { sliceOf } from "../../core/input.js";
import { quote } from "../../core/quote.js";
import type { Span } from "../../core/results.js";
import { BYTES, ITEMS, TEXT, type Ranked, type State } from "../../core/state.js";
import { startsWord } from "../../core/words.js";
import type { Placement } from "./placement.js";

/** Found where a field of bytes ends, whether or not the input goes on. */
export const END_OF_FIELD = "end of field";

/** A value that is being reparsed, and the input that it was read from. */
export interface Embedding {
  readonly inner: State;
  readonly outer: State;
  /** Where the value's match starts and ends in the outer input. */
  readonly start: number;
  readonly end: number;
  /** Absent if only the value as a whole has a place there. */
  readonly placement: Placement | undefined;
}

/** With no finer place, an error is a rejection of the whole value. */
function onWholeValue({ inner, start, end }: Embedding, { furthest, failure }: Ranked): Ranked {
  const identity = `${inner.local.path}${furthest} ${failure.identity ?? failure.message ?? ""}`;
  if (failure.message) {
    // An abort is shown on the value, or on the word there if that matched nothing.
    const onWord = failure.onWord && start === end;
    return { furthest: end, failure: { ...failure, identity, onWord } };
  }
  const { found, message, span } = diagnose({ ...inner, furthest, failure });
  return { furthest: end, failure: { ...failure, identity, found, message, locate: () => span } };
}

/**
 * At the value's end, the delimiter after it is what a reader would say was found. More of the same
 * word, or the next field's first byte, is not: it might be just what was expected.
 */
function endsAtDelimiter({ inner, outer }: Embedding, at: number): boolean {
  if (inner.kind !== TEXT) return inner.kind !== BYTES;
  if (at === outer.length) outer.monitor?.reachedEnd();
  const next = sliceOf(outer, at, at + 2);
  return !startsWord(next as string);
}

/** Turns a failure in the inner input into one in the outer input. */
export function carryOut(embedding: Embedding, ranked: Ranked): Ranked {
  const { inner, outer, placement } = embedding;
  if (!placement) return onWholeValue(embedding, ranked);
  const { furthest, failure } = ranked;
  const at = placement.start(furthest);
  if (failure.message) return { furthest: furthest ? placement.end(furthest) : at, failure };
  if (failure.locate || (furthest === inner.length && endsAtDelimiter(embedding, at))) {
    return { furthest: at, failure };
  }
  const [word, length] = foundAt(inner, furthest);
  // A token is shown as its own text, whatever the grammar has made of it.
  const isToken = inner.kind === ITEMS && outer.kind === TEXT;
  const text =
    isToken && (sliceOf(outer, at, Math.min(placement.end(furthest + 1), at + 40)) as string);
  const cutOff = inner.kind === BYTES && furthest === inner.length;
  const found = cutOff ? END_OF_FIELD : text ? quote(text) : word;
  const locate = (): Span => inner.span(furthest, furthest + length);
  return { furthest: at, failure: withDetails(failure, { found, locate }) };
}
