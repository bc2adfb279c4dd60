// Expressions that read one unit of input, and test it.
import { BYTES, TEXT } from "../../core/state.js";
import { LAST_UNIT, type Ranges } from "../../regexp/ranges.js";
import type { Program } from "../context.js";

/** The unit at an offset that is inside the input. */
export function unitAt({ kind }: Program, at: string): string {
  return kind === TEXT ? `input.charCodeAt(${at})` : `input[${at}]`;
}

/** A part of the input, as a value. */
export function sliceOf(program: Program, start: string, end: string): string {
  const { kind, ascii } = program;
  if (ascii) return `${program.names.field(ascii, "slice")}(state, ${start}, ${end})`;
  return `input.${kind === BYTES ? "subarray" : "slice"}(${start}, ${end})`;
}

/** The unit at an offset, or -1 at the end. */
export function peek(program: Program, at: string): string {
  return `${at} < length ? ${unitAt(program, at)} : -1`;
}

/** Beyond this, a table is quicker than comparisons. */
const MAX_COMPARED = 4;

function compare(ranges: Ranges, unit: string): string {
  let test = "";
  // Letters and spaces come after punctuation and controls, and are more common, so they go first.
  for (let i = ranges.length; i--;) {
    const { low, high } = ranges[i]!;
    if (test) test += " || ";
    if (low === high) test += `${unit} === ${low}`;
    else test += high < LAST_UNIT ? `${unit} >= ${low} && ${unit} <= ${high}` : `${unit} >= ${low}`;
  }
  return test || "false";
}

/** The name of a set. */
export function rangesIn(program: Program, ranges: Ranges): string {
  return program.once(ranges, () => program.names.literal("ranges", ranges));
}

/** An expression that tells whether the variable `unit` is in a set. */
export function inRanges(program: Program, ranges: Ranges, unit: string): string {
  if (ranges.length <= MAX_COMPARED) return compare(ranges, unit);
  const beyond = ranges.filter(({ high }) => high > 127);
  const rare =
    beyond.length <= MAX_COMPARED
      ? compare(beyond, unit)
      : `${program.names.helper("includes")}(${rangesIn(program, ranges)}, ${unit})`;
  const table = program.names.made("table", "tableOf", rangesIn(program, ranges));
  return `${unit} >>> 7 ? ${rare} : ${table}[${unit}] === 1`;
}
