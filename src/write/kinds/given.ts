// Parts for which the text itself is given: by `writtenAs`, or as the value of `text()`.
import { read, stateOn } from "../../analysis/reading.js";
import type { CoreParser } from "../../core/node.js";
import { ITEMS, TEXT } from "../../core/state.js";
import { INVALID } from "../fault.js";
import { looking } from "../looks.js";
import { dropped, type Linker, type Part, type Write } from "../part.js";
import type { Tail } from "../records.js";
import { putText } from "../text.js";
import { ARRAY, BINARY, isBytes, namesOf, show, sortOf, STRING } from "../values.js";
import { adopt, trailOf } from "../variables.js";

/** Takes input that a parser reads all of, and writes it as it is. */
export function verbatimPart(parser: CoreParser, linker: Linker): Part {
  const { peeks, stateful } = linker.traits(parser);
  const look = looking(parser, linker);
  const runsOn: Tail["runsOn"] = (text, next) => {
    const reading = read(parser, stateOn(text + next, undefined));
    return reading.ok && reading.end > text.length;
  };
  const write: Write = (out, value) => {
    const sort = out.kind === TEXT ? STRING : out.kind === ITEMS ? ARRAY : BINARY;
    if (sortOf(value) !== sort) return out.refuse(value, namesOf(sort));
    const input = value as string | Uint8Array | number[];
    const trail = stateful || sort === ARRAY ? trailOf(out) : undefined;
    const reading = read(parser, stateOn(input, trail));
    const partly = (): string => `only the start of ${show(value)} would be read back`;
    // Where it looks past its own end, only the output can tell.
    if (peeks) look(out, (_, length) => (length === input.length ? undefined : partly()));
    else if (!reading.ok) return out.refuse(value, reading.reason, INVALID);
    else if (reading.end < input.length) return out.refuse(value, partly, INVALID);
    if (reading.ok) adopt(out, trail, reading.trail);
    if (typeof input === "string") return putText(out, input, runsOn);
    return isBytes(input) || input.every((bit) => bit === 0 || bit === 1)
      ? out.putAll(input)
      : out.refuse(value, "an array of bits");
  };
  return { write, sorts: STRING | BINARY | ARRAY };
}

/** The part for a dropped parser that has `writtenAs`. */
export function givenPart(parser: CoreParser, linker: Linker, value: unknown): Part {
  const own = linker.part(parser, true);
  const isText = typeof value === "string" && own.only && own.only.value === undefined;
  const { write } = isText ? verbatimPart(parser, linker) : own;
  return dropped((out) => write(out, value));
}
