// All that generated code may call. A helper that only one feature needs comes with that feature's
// nodes instead, so that a precompiled program does not carry it.
import { viewOf } from "../binary/view.js";
import { runAs } from "../analysis/run-as.js";
import { arrayOf } from "../core/array-of.js";
import { withDigit } from "../core/digit.js";
import { expecting, forgetUpTo, record, rejoin } from "../core/failure.js";
import { characterLength, matchesAt } from "../core/input.js";
import { addContext, relabel } from "../core/kinds/annotation.js";
import { choice } from "../core/kinds/choice/choice.js";
import { startsInsideWord } from "../core/kinds/literal/keyword.js";
import { emptyRound } from "../core/kinds/repeat/empty-round.js";
import { mayDescend } from "../core/kinds/rule.js";
import { callWithSpan } from "../core/kinds/transform/offsets.js";
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import type { Failure, Run, State } from "../core/state.js";
import { trimmedEnd, withSpace } from "../core/trail.js";
import { changeVariable, readVariable } from "../core/variables.js";
import { includes } from "../regexp/ranges.js";
import { failureOf, firstCandidates, skippedRecorder, tableOf } from "./guards.js";
import { slotsOf } from "./slots.js";

/** What a label does after a parser that began at `start`, when `furthest` and `failure` were the furthest. */
function settleLabel(
  state: State,
  label: Failure,
  start: number,
  furthest: number,
  failure: Failure,
): void {
  if (state.furthest === start) relabel(state, label);
  if (furthest === start) rejoin(state, furthest, failure);
}

/** A part that runs as generated code, except in a probe, which that code does not serve. */
function standIn(part: CoreParser, generated: Run): CoreParser {
  const run: Run = (state, at, keep) => (state.probing ? part.run : generated)(state, at, keep);
  return runAs(part, run);
}

/** Runs fields that do not all fit, so that the first short one records its failure. */
function failAtShortField(state: State, at: number, fields: readonly CoreParser[]): void {
  state.end = at;
  for (const { run } of fields) if (state.end >= 0) run(state, state.end, false);
}

/** The end of a run of at most `max` characters, by a sticky pattern for any number of them. */
function skipRun(regexp: RegExp, input: string, at: number, max: number): number {
  // The engine needs stack for each character of a counted run, so the input is cut in its place.
  const from = max < Infinity ? 0 : at;
  regexp.lastIndex = from;
  regexp.test(max < Infinity ? input.slice(at, at + max) : input);
  return at - from + regexp.lastIndex;
}

export const helpers = {
  addContext,
  arrayOf,
  callWithSpan,
  changeVariable,
  characterLength,
  choice,
  emptyRound,
  expecting,
  failAtShortField,
  failureOf,
  firstCandidates,
  forgetUpTo,
  includes,
  matchesAt,
  mayDescend,
  readVariable,
  record,
  rejoin,
  settleLabel,
  skippedRecorder,
  skipRun,
  slotsOf,
  standIn,
  startsInsideWord,
  tableOf,
  trimmedEnd,
  viewOf,
  withDigit,
  withFields,
  withSpace,
};

/** The helpers, and the ways to get at code that is not in the same routine. */
export type Library = typeof helpers & {
  /** A part as a grammar of its own, such as one for other input. */
  apart(parser: CoreParser): CoreParser;
  // The rest generate code, so precompiled code does not use them.
  /** Runs a rule of a grammar without end. */
  whenHot?(rule: CoreParser): Run;
  /** The fields by which a parser compiles the parts that it makes as it runs. */
  lateParts?(parser: CoreParser): object | undefined;
  /** The function for a part of a large grammar. */
  functionOf?(parser: CoreParser, keep: boolean): Run;
};
