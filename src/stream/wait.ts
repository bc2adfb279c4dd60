import type { Need } from "../core/state.js";
import { stallOf } from "../regexp/partial/stall.js";
import { endsInHighSurrogate, type Chunk } from "./chunks.js";

/** Takes each next chunk, with the length that the input then has, and tells whether a need is still unmet. */
export type Wait = (chunk: Chunk, length: number) => boolean;

/** A stall is shown a large chunk in parts. */
const STALL_PART = 8192;

/** A part of a chunk as a pattern sees it. */
function textOfPart(chunk: Chunk, from: number): string {
  const to = from + STALL_PART;
  if (typeof chunk !== "string") return String.fromCharCode(...chunk.subarray(from, to));
  return chunk.slice(from, to + +endsInHighSurrogate(chunk.charAt(to - 1)));
}

/** The wait for what a parser needs, if that can be told without running it. */
export function waitFor({ length: needed, loop }: Need): Wait | undefined {
  if (!loop) return (_, length) => length < needed;
  const stall = stallOf(loop.text, loop.regexp, loop.at);
  if (!stall) return undefined;
  return (chunk, length) => {
    for (let from = 0, part; from < chunk.length; from += part.length)
      if (!stall((part = textOfPart(chunk, from)))) return false;
    return length < needed;
  };
}
