import { expecting, record, tie } from "../../core/failure.js";
import type { Kernel } from "../../core/node.js";
import type { Failure, State } from "../../core/state.js";
import type { Guard } from "../analysis/guards.js";
import { includes, overlap, range } from "../analysis/ranges.js";
import type { Context, Next } from "../context.js";
import { inRanges, peek } from "./units.js";

type Guards = readonly (Guard | undefined)[];

/** From this many parsers on, one jump is quicker than a test for each. */
const MIN_SWITCHED = 6;

/** For each unit up to 255, the first parser that may start with it. */
function firstCandidates(guards: Guards): Uint16Array {
  const table = new Uint16Array(256).fill(guards.length);
  for (let index = guards.length; index--;)
    for (const { low, high } of guards[index]?.starts ?? range(0, 255))
      table.fill(index, low, high + 1);
  return table;
}

/** What the parsers that are skipped before a unit would have expected, if any are. */
function skippedBefore(guards: Guards, unit: number): Failure | false {
  let all: Failure | undefined;
  for (const guard of guards)
    if (guard && !includes(guard.starts, unit)) all = tie(all ?? expecting(), guard.failure);
  return all ?? false;
}

function skippedRecorder(guards: Guards): (state: State, at: number, unit: number) => void {
  /** By unit, from -1 for the end of the input. */
  const known: (Failure | false)[] = [];
  return (state, at, unit) => {
    if (at < state.far) return;
    const failure =
      unit < 256 ? (known[unit + 1] ??= skippedBefore(guards, unit)) : skippedBefore(guards, unit);
    if (failure !== false) record(state, at, failure);
  };
}

/**
 * Writes code that passes over those of some parsers that cannot start with the next unit. The code
 * for each parser, in order, goes between `open` and `close`, and all of it between `begin` and `end`.
 */
export class Dispatch {
  private readonly guards: Guards;
  private readonly switched: boolean;
  private readonly recorders: string[] = [];
  /** The index of the first parser with a guard. */
  private readonly first: number;
  private readonly next: Next | undefined;
  private readonly context: Context;
  private readonly start: string;

  constructor(context: Context, parsers: readonly Kernel[], start: string, next?: Next) {
    const { code, program } = context;
    this.context = context;
    this.start = start;
    this.guards = parsers.map(program.guards.of, program.guards);
    this.first = this.guards.findIndex(Boolean);
    this.switched = this.guards.filter(Boolean).length >= MIN_SWITCHED;
    this.next =
      next ??
      (this.first < 0 ? next : { name: code.save("next", peek(program, "at")), among: undefined });
  }

  begin(): void {
    if (!this.switched) return;
    const { code, program } = this.context;
    const table = program.data("firstCandidate", firstCandidates(this.guards));
    code.open(`switch (${this.next!.name} >>> 8 ? 0 : ${table}[${this.next!.name}])`);
  }

  /** Gives what is known of the next unit where the parser runs. */
  open(index: number): Next | undefined {
    const { code, program } = this.context;
    const guard = this.guards[index];
    const label = this.switched ? `case ${index}: ` : "";
    if (!guard) {
      if (label) code.open(label.trim());
      return this.next;
    }
    const { name } = this.next!;
    const test = inRanges(program, guard.starts, name);
    // At the end of a stream's buffer, the parser itself must say what it is waiting for.
    code.open(program.streaming ? `${label}if (${name} < 0 || (${test}))` : `${label}if (${test})`);
    return program.streaming ? this.next : { name, among: guard.starts };
  }

  close(index: number): void {
    const { code, program } = this.context;
    const guard = this.guards[index];
    if (guard && this.switched && !this.hasRival(guard, index))
      code.line(program.streaming ? `if (${this.next!.name} >= 0) break;` : "break;");
    if (guard || this.switched) code.close();
  }

  end(): void {
    if (this.switched) this.context.code.close();
  }

  /** A statement that records what the skipped ones among the first `count` expected, if any may be. */
  skipped(count: number): string {
    if (this.first < 0 || this.first >= count) return "";
    const recorder = (this.recorders[count] ??= this.context.program.data(
      "recordSkipped",
      skippedRecorder(this.guards.slice(0, count)),
    ));
    return `${recorder}(state, ${this.start}, ${this.next!.name});`;
  }

  /** Whether a later parser may start as this one does. */
  private hasRival({ starts }: Guard, index: number): boolean {
    return this.guards.slice(index + 1).some((later) => !later || overlap(starts, later.starts));
  }
}
