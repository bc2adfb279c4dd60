import { expectedBy } from "./failure.js";
import { detached, hexByte, quote } from "./quote.js";
import type { Diagnostic } from "./results.js";
import { BYTES, type State } from "./state.js";

export const END_OF_INPUT = "end of input";

/** Describes what stands at an offset, and gives its length. */
export function foundAt(
  { input, length, kind }: Pick<State, "input" | "length" | "kind">,
  at: number,
): [string, number] {
  if (at >= length) return [END_OF_INPUT, 0];
  // A word is cut off at 40 code points.
  const next = input.slice(at, at + 80);
  if (typeof next === "string") {
    const [word] = /[\p{L}\p{M}\p{Nd}_]{1,40}|[^]/u.exec(detached(next))!;
    return [quote(word), word.length];
  }
  const item = (next[0] as { text?: unknown } | undefined)?.text ?? next[0];
  if (kind === BYTES) return [hexByte(item as number), 1];
  if (typeof item === "string") return [quote(item.slice(0, 40)), 1];
  return [Object(item) === item ? typeof item : String(item), 1];
}

/** Some names, as `a, b or c`. */
export function listOf(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0]!;
}

/** Turns the furthest failure of a run into its error, which holds on to nothing of the input. */
export function diagnose(state: State): Diagnostic {
  const { failure } = state;
  let span = failure.locate?.();
  const at = span ? span.start.offset - state.base : state.furthest;
  const [word, length] = foundAt(state, at);
  if (!span || failure.onWord) span = state.span(at, at + length);
  const found = detached(failure.found ?? word);
  const expected = expectedBy(failure).map(detached);
  const message =
    failure.message ??
    (expected.length ? `expected ${listOf(expected)}, found ${found}` : "unexpected " + found);
  const worded = { message: detached(message) };
  return {
    kind: failure.kind ?? "syntax",
    ...worded,
    expected,
    found,
    span,
    context: (failure.context ?? []).map(detached),
    ...failure.remark,
    ...worded,
  };
}
