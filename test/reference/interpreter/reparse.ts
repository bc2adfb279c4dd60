import type { Input } from "../grammar.js";
import { diagnose } from "./diagnostics.js";
import { furthest } from "./notes.js";
import { Reader, type Handler } from "./reader.js";
import { originOf } from "./recovery.js";

/** Where each unit of a value starts and ends in the input, and where the value ends; if it is there. */
function placesOf(reader: Reader, value: Input, start: number, end: number) {
  const { input } = reader;
  const from = (offset: number) => ({
    units: Array.from({ length: value.length }, (_, i) => [offset + i, offset + i + 1]),
    last: offset + value.length,
  });
  if (typeof value === "string") return value === input.slice(start, end) ? from(start) : undefined;
  if (value instanceof Uint8Array) return from(value.byteOffset - input.byteOffset);
  if (Array.isArray(input)) return from(start);
  return { units: value.map((token) => [token.start, token.end]), last: end };
}

export const reparse: Handler = (reader, { of: [first, second] }, at, env) => {
  const [outer, forgotten] = reader.apart(first, at, env);
  if (!outer.ok) {
    reader.keep(forgotten);
    return outer;
  }
  const { value, end } = outer;
  const places = placesOf(reader, value, at, end);
  const startOf = (index: number) => places.units[index]?.[0] ?? places.last;
  const endOf = (index: number) => places.units[index - 1][1];
  const locate = (from: number, to: number) =>
    places
      ? reader.locate(startOf(from), from < to ? endOf(to) : startOf(to))
      : reader.locate(at, end);
  const inner = new Reader(reader.job, value, locate, `${reader.path}${at}-${end}/`);
  const result = inner.whole(second, 0, outer.env);
  if (result.ok) return { ...result, end };

  const failure = furthest(inner.notes);
  const { rank, message } = failure;
  const note = { ...failure, origin: originOf(inner, failure) };
  const onToken = Array.isArray(value) && rank < value.length;
  if (!message && (!places || (onToken && !note.span))) {
    // The outer input cannot tell what was found.
    const error = diagnose(failure, value, locate);
    Object.assign(note, { found: error.found, span: error.span });
    if (!places) note.message = error.message;
  }
  note.rank = !places ? end : message && rank ? endOf(rank) : startOf(rank);
  reader.keep([note]);
  return result;
};
