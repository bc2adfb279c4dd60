import { withDetails } from "../../details.js";
import { diagnose, END_OF_FIELD, foundAt } from "../../diagnostic.js";
import { quote } from "../../quote.js";
import type { Span } from "../../results.js";
import { BYTES, ITEMS, TEXT, type Ranked, type State } from "../../state.js";
import { startsWord } from "../../words.js";
import type { Placement } from "./placement.js";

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
function onWholeValue({ inner, start, end }: Embedding, { far, failure }: Ranked): Ranked {
  const origin = `${inner.local.path}${far} ${failure.origin ?? failure.message ?? ""}`;
  if (failure.message) {
    // An abort is shown on the value, or on the word there if that matched nothing.
    const onWord = failure.onWord && start === end;
    return { far: end, failure: { ...failure, origin, onWord } };
  }
  const { found, message, span } = diagnose({ ...inner, far, failure });
  return { far: end, failure: { ...failure, origin, found, message, locate: () => span } };
}

/**
 * At the value's end, the delimiter after it is what a reader would say was found. More of the same
 * word, or the next field's first byte, is not: it might be just what was expected.
 */
function endsAtDelimiter({ inner, outer }: Embedding, at: number): boolean {
  if (inner.kind !== TEXT) return inner.kind !== BYTES;
  if (at === outer.length) outer.more?.();
  return !startsWord((outer.input as string).slice(at, at + 2));
}

/** Turns a failure in the inner input into one in the outer input. */
export function carryOut(embedding: Embedding, ranked: Ranked): Ranked {
  const { inner, outer, placement } = embedding;
  if (!placement) return onWholeValue(embedding, ranked);
  const { far, failure } = ranked;
  const at = placement.start(far);
  if (failure.message) return { far: far ? placement.end(far) : at, failure };
  if (failure.locate || (far === inner.length && endsAtDelimiter(embedding, at))) {
    return { far: at, failure };
  }
  const [word, length] = foundAt(inner, far);
  // A token is shown as its own text, whatever the grammar has made of it.
  const source = inner.kind === ITEMS && outer.kind === TEXT ? (outer.input as string) : "";
  const text = source && source.slice(at, Math.min(placement.end(far + 1), at + 40));
  const cutOff = inner.kind === BYTES && far === inner.length;
  const found = cutOff ? END_OF_FIELD : text ? quote(text) : word;
  const locate = (): Span => inner.span(far, far + length);
  return { far: at, failure: withDetails(failure, { found, locate }) };
}
