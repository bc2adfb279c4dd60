import { expectedBy } from "./failure.js";
import { hexByte, quote } from "./quote.js";
import type { Diagnostic } from "./results.js";
import { BYTES, TEXT, type State } from "./state.js";

export const END_OF_INPUT = "end of input";
/** Found where a binary field ends and the input goes on. */
export const END_OF_FIELD = "end of field";

/** Describes what stands at an offset, and gives its length. */
export function foundAt({ input, length, kind }: State, at: number): [string, number] {
  if (at >= length) return [END_OF_INPUT, 0];
  if (kind === TEXT) {
    const [word] = /[\p{L}\p{M}\p{Nd}_]{1,40}|[^]/u.exec(input.slice(at) as string)!;
    return [quote(word), word.length];
  }
  const item = (input[at] as { text?: unknown } | undefined)?.text ?? input[at];
  if (kind === BYTES) return [hexByte(item as number), 1];
  if (typeof item === "string") return [quote(item.slice(0, 40)), 1];
  return [Object(item) === item ? typeof item : String(item), 1];
}

function listOf(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0]!;
}

/** Turns the furthest failure of a run into its error. */
export function diagnose(state: State): Diagnostic {
  const { failure } = state;
  let span = failure.locate?.();
  const at = span ? span.start.offset - state.base : state.far;
  const [word, length] = foundAt(state, at);
  if (!span || failure.onWord) span = state.span(at, at + length);
  const endsWithInput = failure.found === END_OF_FIELD && at >= state.length;
  const found = endsWithInput ? word : (failure.found ?? word);
  const expected = expectedBy(failure);
  return {
    kind: failure.kind ?? "syntax",
    message:
      failure.message ??
      (expected.length ? `expected ${listOf(expected)}, found ${found}` : "unexpected " + found),
    expected,
    found,
    span,
    context: [...(failure.context ?? [])],
    ...failure.extras,
  };
}
