import type { Guard } from "../../analysis/openings.js";
import type { CoreParser } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { ALL, overlap } from "../../regexp/ranges.js";
import type { Context, Next, Program } from "../context.js";
import { inRanges, peek, rangesIn } from "./units.js";

type Guards = readonly (Guard | undefined)[];

/** From this many parsers on, one jump is quicker than a test for each. */
const MIN_SWITCHED = 6;

/** The kind of input that the parsers which are being written were made for. */
export function ownKind({ ascii, kind }: Program): number {
  return ascii ? TEXT : kind;
}

/**
 * Code that passes over those of some parsers that cannot start with the next unit. The code for each
 * parser goes between `openCase` and `closeCase`, in order.
 */
export interface Prediction {
  readonly context: Context;
  readonly parsers: readonly CoreParser[];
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
    const sets = guards.map((guard) => rangesIn(program, guard?.starts ?? ALL));
    const table = program.names.made("firstCandidate", "firstCandidates", `[${sets.join(", ")}]`);
    code.open(`switch (${next!.name} >>> 8 ? 0 : ${table}[${next!.name}])`);
  }
  return { context, parsers, guards, start, next, first, switched };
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
  const { program } = prediction.context;
  const guarded = prediction.guards.flatMap((guard, index) =>
    guard && index >= prediction.first && index < count
      ? `[${program.names.parser(prediction.parsers[index]!)}, ${rangesIn(program, guard.starts)}]`
      : [],
  );
  const list = `[${guarded.join(", ")}]`;
  const recorder = program.names.made("recordSkipped", "skippedRecorder", list, ownKind(program));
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
