import type { Input } from "../grammar.js";
import { diagnose } from "./diagnostics.js";
import { furthest, type Note } from "./notes.js";
import { Reader, type Env, type Handler } from "./reader.js";

/** Where each unit of a value starts and ends in the input, and where the value ends; if it is there. */
function placesOf({ input }: Reader, value: Input, start: number, end: number) {
  const from = (offset: number) => ({
    units: Array.from({ length: value.length }, (_, i) => [offset + i, offset + i + 1]),
    last: offset + value.length,
  });
  if (typeof value === "string") return value === input.slice(start, end) ? from(start) : undefined;
  if (value instanceof Uint8Array) return from(value.byteOffset - input.byteOffset);
  if (Array.isArray(input)) return from(start);
  return { units: value.map((token) => [token.start, token.end]), last: end };
}

/** A reader of a value that was read from `at` to `end`, and how its failures appear outside. */
function embed(outer: Reader, value: Input, at: number, end: number) {
  const places = placesOf(outer, value, at, end);
  const startOf = (index: number) => places.units[index]?.[0] ?? places.last;
  const endOf = (index: number) => places.units[index - 1][1];
  const locate = (from: number, to: number) =>
    places
      ? outer.locate(startOf(from), from < to ? endOf(to) : startOf(to))
      : outer.locate(at, end);
  const path = outer.stretch(at, end);

  /** After text or tokens, a delimiter outside is what was found. More of a word is not. */
  const isDelimited = () =>
    Array.isArray(value) ||
    (typeof value === "string" && !/^[\p{L}\p{M}\p{Nd}_]/u.test(outer.input.slice(end)));

  function carryOut(note: Note): Note {
    const { rank, message } = note;
    const error = diagnose(note, value, locate);
    const placed = { ...note, found: error.found, span: error.span };
    if (!places) {
      const origin = `${path}${rank} ${note.origin ?? message ?? ""}`;
      return { ...(message ? note : placed), message: error.message, rank: end, origin };
    }
    if (message) return { ...note, rank: rank ? endOf(rank) : startOf(0) };
    const asItIs = note.span || (rank === value.length && isDelimited());
    const cutOff = value instanceof Uint8Array && rank === value.length;
    return {
      ...(asItIs ? note : cutOff ? { ...placed, found: "end of field" } : placed),
      rank: startOf(rank),
    };
  }

  const lift = (note: Note) => outer.lift(carryOut(note));
  return { inner: new Reader(outer.job, value, locate, path, lift), carryOut };
}

/** What speaks of lines and offsets stays with its own input. */
const handOver = (env: Env, { indent, misplaced, space }: Env): Env => ({
  ...env,
  indent,
  misplaced,
  space,
});

export const reparse: Handler = (reader, { of: [first, second], isField }, at, env) => {
  const [outer, notes] = reader.apart(first, at, env);
  if (!outer.ok || furthest(notes)?.rank > outer.end) reader.keep(notes);
  if (!outer.ok) return outer;
  const { inner, carryOut } = embed(reader, outer.value, at, outer.end);
  if (isField) {
    inner.origin = reader.origin ?? { reader, start: 0 };
    inner.endsWithInput = false;
  }
  const result = inner.whole(second, 0, handOver(outer.env, {}));
  if (result.ok) return { ...result, end: outer.end, env: handOver(result.env, outer.env) };
  reader.keep([carryOut(furthest(inner.notes))]);
  return result;
};
