import { describe } from "../analysis/table.js";
import { TEXT } from "../core/state.js";
import { NO_GUESS } from "./placeholders.js";
import { NOWHERE, Output, type Units } from "./output.js";
import type { Write } from "./part.js";
import type { Effort } from "./records.js";

/** Lengths mostly settle in two passes. One that counts its own width, or padding, can take more. */
const MAX_PASSES = 16;

const FIRST_SIZE = 256;

export function unitsFor(kind: number): Units {
  return kind === TEXT ? new Uint16Array(FIRST_SIZE) : new Uint8Array(FIRST_SIZE);
}

export function effortOf(care: number, marks: Effort["marks"]): Effort {
  return { care, marks, pass: 0, guesses: undefined, recollections: undefined };
}

export interface Job {
  readonly write: Write;
  readonly value: unknown;
  readonly kind: number;
  readonly effort: Effort;
}

/** One pass. Its output has a fault only if it failed. */
export function runPass({ write, value, kind, effort }: Job, units: Units, trap = NOWHERE): Output {
  const out = new Output(units, kind, effort);
  out.trap = trap;
  try {
    if (write(out, value)) out.fault = undefined;
  } catch (thrown) {
    // The stack has run out, or a getter of the value has thrown.
    out.caught(value, thrown);
  }
  return out;
}

/** Makes passes until one fails, or needs no other. */
export function runPasses(job: Job, units: Units): Output {
  const { effort, value } = job;
  let out = runPass(job, units);
  while (!out.fault && out.provisional) {
    effort.guesses = out.placeholdersByParser;
    if (++effort.pass < MAX_PASSES) out = runPass(job, out.units);
    else out.halt(value, () => "its lengths depend on each other, and do not settle");
  }
  const unknown = out.fault
    ? undefined
    : out.placeholders.find((placeholder) => placeholder.value === NO_GUESS);
  if (unknown) {
    const advice = "is stored but never used: say what to write with writtenAs(value)";
    out.halt(value, () => `the value of ${describe(unknown.parser)} ${advice}`);
  }
  return out;
}
