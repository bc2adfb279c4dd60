import type { Guard } from "../../analysis/openings.js";
import { expecting, record, tie } from "../../core/failure.js";
import type { CoreParser } from "../../core/node.js";
import type { Failure, State } from "../../core/state.js";
import { includes, overlap, range } from "../../regexp/ranges.js";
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
    if (at < state.furthest) return;
    const failure =
      unit < 256 ? (known[unit + 1] ??= skippedBefore(guards, unit)) : skippedBefore(guards, unit);
    if (failure !== false) record(state, at, failure);
  };
}

/**
 * Code that passes over those of some parsers that cannot start with the next unit. The code for each
 * parser goes between `openCase` and `closeCase`, in order.
 */
export interface Prediction {
  readonly context: Context;
  readonly guards: Guards;
  /** The variable that holds the offset. */
  readonly start: string;
  readonly next: Next | undefined;
  /** The index of the first parser with a guard that `recordSkipped` still speaks for, or -1. */
  first: number;
  readonly switched: boolean;
}

export function openPrediction(
  context: Context,
  parsers: readonly CoreParser[],
  start: string,
  next?: Next,
): Prediction {
  const { code, program } = context;
  const guards = parsers.map((parser) => program.guardOf(parser));
  const first = guards.findIndex(Boolean);
  const switched = guards.filter(Boolean).length >= MIN_SWITCHED;
  if (first >= 0) next ??= { name: code.save("next", peek(program, "at")), among: undefined };
  if (switched) {
    const table = program.data("firstCandidate", firstCandidates(guards));
    code.open(`switch (${next!.name} >>> 8 ? 0 : ${table}[${next!.name}])`);
  }
  return { context, guards, start, next, first, switched };
}

/** Gives what is known of the next unit where the parser runs. */
export function openCase(prediction: Prediction, index: number): Next | undefined {
  const { code, program } = prediction.context;
  const guard = prediction.guards[index];
  const label = prediction.switched ? `case ${index}: ` : "";
  if (!guard) {
    if (label) code.open(label.trim());
    return prediction.next;
  }
  const { name } = prediction.next!;
  const test = inRanges(program, guard.starts, name);
  // At the end of a stream's buffer, the parser itself must say what it is waiting for.
  code.open(program.streaming ? `${label}if (${name} < 0 || (${test}))` : `${label}if (${test})`);
  return program.streaming ? prediction.next : { name, among: guard.starts };
}

export function closeCase(prediction: Prediction, index: number): void {
  const { code, program } = prediction.context;
  const guard = prediction.guards[index];
  if (guard && prediction.switched && !hasRival(prediction, guard, index))
    code.line(program.streaming ? `if (${prediction.next!.name} >= 0) break;` : "break;");
  if (guard || prediction.switched) code.close();
}

export function closePrediction(prediction: Prediction): void {
  if (prediction.switched) prediction.context.code.close();
}

/** A statement that records what the skipped ones among the first `count` expected, if any may be. */
export function recordSkipped(prediction: Prediction, count: number): string {
  if (prediction.first < 0 || prediction.first >= count) return "";
  const guards = prediction.guards.slice(prediction.first, count);
  const recorder = prediction.context.program.data("recordSkipped", skippedRecorder(guards));
  return `${recorder}(state, ${prediction.start}, ${prediction.next!.name});`;
}

/** Records the skipped ones before a parser without a guard now, and leaves them out from here on. */
export function emitSkippedSoFar(prediction: Prediction, index: number): void {
  prediction.context.code.line(recordSkipped(prediction, index));
  prediction.first = prediction.guards.findIndex((guard, later) => guard && later > index);
}

/** Whether a later parser may start as this one does. */
function hasRival(prediction: Prediction, { starts }: Guard, index: number): boolean {
  return prediction.guards
    .slice(index + 1)
    .some((later) => !later || overlap(starts, later.starts));
}
