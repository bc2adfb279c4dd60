// Writes text, with a space wherever one may stand and two tokens would otherwise run together.
import { runTogether } from "../core/words.js";
import { INVALID } from "./fault.js";
import type { Output } from "./output.js";
import { dropped, type Linker, type Part } from "./part.js";
import { SPACED, type Tail } from "./records.js";
import { show } from "./values.js";

const SPACE = 32;

/** So much of the next token decides whether the last would run on into it. */
const GLIMPSE = 8;

function needsSpace({ effort }: Output, { text, runsOn }: Tail, next: string): boolean {
  const code = next.charCodeAt(0);
  if (code <= SPACE || text.charCodeAt(text.length - 1) <= SPACE) return false;
  if (effort.care >= SPACED || runTogether(text, next)) return true;
  for (const mark of effort.marks!)
    if (mark.charCodeAt(text.length) === code && mark.startsWith(text)) return true;
  return runsOn !== undefined && runsOn(text, next.slice(0, GLIMPSE));
}

export function putText(out: Output, text: string, runsOn?: Tail["runsOn"]): boolean {
  const { length } = text;
  if (length === 0) return true;
  const { tail } = out;
  if (tail?.gap && tail.end === out.length && (tail.spaced = needsSpace(out, tail, text)))
    out.put(SPACE);
  const units = out.reserve(length);
  const at = out.length;
  let seen = 0;
  for (let i = 0; i < length; i++) seen |= units[at + i] = text.charCodeAt(i);
  if (seen > 0xff && units.BYTES_PER_ELEMENT === 1)
    return out.refuse(text, () => `${show(text)} has a character that is not one byte`, INVALID);
  const end = (out.length += length);
  if (out.effort.marks) out.tail = { text, end, runsOn, gap: false, spaced: false };
  return true;
}

function markGap(out: Output): true {
  const { tail } = out;
  if (tail?.end === out.length && !tail.gap)
    out.tail = { text: tail.text, end: tail.end, runsOn: tail.runsOn, gap: true, spaced: false };
  return true;
}

/** The part for optional space. */
export function gapPart(linker: Linker): Part {
  linker.noteGap();
  return dropped(markGap, true);
}

/** How many units at the start of a text a sticky pattern matches, or -1. */
export function matchLength(regexp: RegExp, text: string, at = 0): number {
  regexp.lastIndex = at;
  return regexp.test(text) ? regexp.lastIndex - at : -1;
}
