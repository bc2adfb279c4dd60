// Alternatives that share a recursive part would write it again and again, in exponential time. So
// once a choice has thrown much away, each choice remembers how it fared with each object.
import { sameVariables } from "../core/variables.js";
import { lengthen, type Output } from "./output.js";
import type { Recollection } from "./records.js";
import { adopt, trailOf } from "./variables.js";

/** Tries the options of a choice and leaves the winner's index in `out.winner`. Given `first`, it starts there and recalls nothing. */
export type Search = (out: Output, value: unknown, first?: number) => boolean;

/** An alternative that fails within this many rules is not worth remembering anything for. */
const LITTLE_WORK = 8;

/** So many passes may leave a remembered value out. Later ones write all, so that they come to an end. */
const REHEARSALS = 3;

/** Notes that the work done since `Output.work` had this count is thrown away. */
export function abandon(out: Output, work: number): void {
  if (out.work - work > LITTLE_WORK) out.effort.recollections ??= new Map();
}

function replay(out: Output, search: Search, value: unknown, known: Recollection): boolean {
  const { pass, fault, winner, length, trails } = known;
  if (fault) {
    out.fault = fault;
    return false;
  }
  if (pass < out.effort.pass || pass >= REHEARSALS) return search(out, value, winner);
  // This too may be thrown away, so it is only measured. The next pass goes straight to each winner.
  lengthen(out, out.field, length - 1);
  if (trails) adopt(out, ...trails);
  return out.put(0);
}

export function recall(out: Output, search: Search, value: unknown): boolean {
  const { recollections, pass } = out.effort;
  const before = out.variables && trailOf(out);
  const known = recollections!
    .get(value)
    ?.find(
      ({ choice, trails }) => choice === search && (!trails || sameVariables(trails[0], before)),
    );
  if (known) return replay(out, search, value, known);

  const { dependence, field } = out;
  const start = out.length + field.extra;
  const written = search(out, value, 0);
  if (out.halted) return false;
  const recollection: Recollection = {
    choice: search,
    pass,
    fault: written ? undefined : out.fault,
    winner: out.winner,
    length: out.length + field.extra - start,
    trails: out.dependence === dependence ? undefined : [before, trailOf(out)],
  };
  recollections!.set(value, [...(recollections!.get(value) ?? []), recollection]);
  return written;
}
