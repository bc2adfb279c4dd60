// Formats that depend on their data.
import { expr, partsOf } from "../grammar.js";
import { meaning } from "./basic.js";
import { diagnose } from "./diagnostics.js";
import { unknownTag } from "./labels.js";
import { furthest } from "./notes.js";
import { FAILED, Reader, success, type Handler } from "./reader.js";

/** Runs the first part, and hands its result on. */
const afterFirst =
  (next): Handler =>
  (reader, part, at, env) => {
    const first = reader.run(part.of[0], at, env);
    return first.ok ? next(reader, part, first) : first;
  };

/** The same, for a value that may be refused: what was expected on the way to it is then forgotten. */
function readDecisive(reader: Reader, part, at: number, env, isForgotten) {
  const [first, notes] = reader.apart(part.of[0], at, env);
  if (!first.ok || !isForgotten(first.value) || furthest(notes)?.rank > first.end)
    reader.keep(notes);
  return first;
}

/** The reader that offsets refer to, and the offset in it that they count from. */
const originOf = (reader: Reader) => reader.origin ?? { reader, start: 0 };

/** Where a reader's input starts in its origin's. */
const shiftOf = (reader: Reader) => {
  const origin = originOf(reader);
  return reader.input.byteOffset - origin.reader.input.byteOffset - origin.start;
};

const atOffset: Handler = (reader, part, at, env) => {
  const pointer = readDecisive(reader, part, at, env, () => true);
  if (!pointer.ok) return pointer;
  const { job } = reader;
  const { reader: whole, start } = originOf(reader);
  const input = whole.input.subarray(start);
  const offset = Number(pointer.value);
  const target = offset < 0 ? input.length + offset : offset;
  if (target < 0 || target > input.length)
    return reader.reject(`an offset of ${offset} is outside the input`, at, pointer.end);

  // The library shares `memo` among pointers, and the order of errors behind them is left open.
  job.mayRepeatCalls = true;
  if (partsOf(job.grammar).some(({ op }) => op === "recover")) job.unspecified++;
  const locate = (from: number, to: number) => whole.locate(start + from, start + to);
  const there = new Reader(job, input, locate, reader.stretch(at, pointer.end));
  Object.assign(there, { origin: { reader: whole, start }, endsWithInput: whole.endsWithInput });
  const result = there.run(part.of[1], target, pointer.env);
  if (result.ok) return { ...result, end: pointer.end };
  const note = furthest(there.notes);
  const { found, message, span } = diagnose(note, input, locate);
  const cutOff = found === "end of input" && !whole.endsWithInput;
  const shown = cutOff
    ? { found: "end of field", message: message.replace(/input$/, "field") }
    : { found, message };
  reader.keep([{ ...note, ...(note.message ? {} : { ...shown, span }), rank: pointer.end }]);
  return result;
};

export const formats: Record<string, Handler> = {
  atOffset,

  asCount: afterFirst((reader, part, first) => ({
    ...first,
    value: reader.callbacks(part).count(first.value),
  })),

  countedUnits: afterFirst((reader, { name }, { value, end, env }) =>
    reader.run(expr(name, [], { count: Number(value) }), end, env),
  ),

  countedRounds: afterFirst((reader, { of }, { value, end, env }) =>
    reader.run(expr("times", [of[1]], { count: Number(value) }), end, env),
  ),

  store: afterFirst((_, { variable }, { value, end, env }) =>
    success(value, end, { ...env, [variable]: value }),
  ),

  dispatch(reader, part, at, env) {
    const { tags, of } = part;
    const bodyOf = (tag) => of[1 + (tags.includes(tag) ? tags.indexOf(tag) : tags.length)];
    const tag = readDecisive(reader, part, at, env, (value) => !bodyOf(value));
    if (!tag.ok) return tag;
    if (bodyOf(tag.value)) return reader.run(bodyOf(tag.value), tag.end, tag.env);
    return reader.reject(unknownTag(reader, of[0], tag.value), at, tag.end);
  },

  lengthPrefixed: meaning(([length, body]) =>
    expr("reparse", [expr("countedUnits", [length], { name: "takeBytes" }), body], {
      isField: true,
    }),
  ),

  origin(reader, { of: [body] }, at, env) {
    const { origin, memo } = reader;
    Object.assign(reader, { origin: { reader, start: at }, memo: [] });
    try {
      return reader.run(body, at, env);
    } finally {
      Object.assign(reader, { origin, memo });
    }
  },

  align(reader, { size }, at, env) {
    const count = (size - ((shiftOf(reader) + at) % size)) % size;
    return reader.run(expr("to", [expr("takeBytes", [], { count })]), at, env);
  },

  bitwise(reader, { widths, lowFirst, signed }, at, env) {
    const { input, locate } = reader;
    const inOrder = (digits: string[]) => (lowFirst ? digits.reverse() : digits);
    const all = [...input.slice(at)].flatMap((byte) =>
      inOrder([...byte.toString(2).padStart(8, "0")]),
    );
    const values = [];
    let used = 0;
    for (const width of widths) {
      if (used + width > all.length) {
        const byte = at + (used >> 3);
        const isLeft = used < all.length;
        const found = isLeft ? "0x" + input[byte].toString(16).padStart(2, "0") : "end of input";
        const expected = width === 1 ? "1 bit" : `${width} bits`;
        const span = locate(byte, byte + +isLeft);
        const message = `expected ${expected}, found ${found} (byte ${span.start.offset}, bit ${used % 8})`;
        reader.keep([
          {
            rank: at + Math.ceil(used / 8),
            expected: [expected],
            context: [],
            message,
            found,
            span,
          },
        ]);
        return FAILED;
      }
      const value = BigInt("0b" + inOrder(all.slice(used, (used += width))).join(""));
      values.push(Number(signed ? BigInt.asIntN(width, value) : value));
    }
    return success(values, at + Math.ceil(used / 8), env);
  },

  ascii(reader, { of: [body] }, at, env) {
    const { job, input, locate, path, lift } = reader;
    const text = (reader.text ??= new Reader(
      job,
      String.fromCharCode(...input),
      locate,
      path,
      lift,
    ));
    text.notes = reader.notes;
    return text.run(body, at, env);
  },
};
