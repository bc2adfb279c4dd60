// Runs a parser forwards on what has been written.
import { read, stateOn, type Reading } from "../analysis/reading.js";
import type { CoreParser } from "../core/node.js";
import { ITEMS, TEXT, type Input } from "../core/state.js";
import type { Trail } from "../core/trail.js";
import { textOf, type Output } from "./output.js";

/** Some of the output, as input of a kind. */
export function inputOf(out: Output, kind: number, from: number, to: number): Input {
  if (kind === TEXT) return textOf(out, from, to);
  const units = out.units.subarray(from, to) as Uint8Array;
  return kind === ITEMS ? Array.from(units) : units;
}

/** Reads all that has been written since an offset. */
export function readSince(out: Output, parser: CoreParser, start: number, trail: Trail): Reading {
  const input = inputOf(out, out.kind, start, out.length).slice();
  const reading = read(parser, stateOn(input, trail));
  if (!reading.ok || reading.end === input.length) return reading;
  return { ok: false, reason: () => "only the start of it would be read back" };
}
