// The notes on a trail: warnings, and the last space. Backtracking takes them back with the
// variables, but no parser's course depends on them, so they do not keep an outcome from being reused.
import type { Warning } from "./results.js";
import type { Binding, Variables, Warnings } from "./state.js";

function trail(
  bindings: Binding | undefined,
  warnings: Warnings | undefined,
  spaceStart: number,
  spaceEnd: number,
): Variables {
  if (bindings === undefined && warnings === undefined && spaceEnd < 0) return undefined;
  return { bindings, warnings, spaceStart, spaceEnd };
}

export function withBindings(variables: Variables, bindings: Binding | undefined): Variables {
  if (variables === undefined) return trail(bindings, undefined, -1, -1);
  return trail(bindings, variables.warnings, variables.spaceStart, variables.spaceEnd);
}

/** What a parser whose outcome is to be kept starts with, so that its notes are only its own. */
export function withoutNotes(variables: Variables): Variables {
  if (variables === undefined || (variables.warnings === undefined && variables.spaceEnd < 0))
    return variables;
  return trail(variables.bindings, undefined, -1, -1);
}

/** The trail after a kept outcome is used: the variables of `own`, and the notes of both. */
export function joinTrails(before: Variables, own: Variables): Variables {
  if (before === undefined || (before.warnings === undefined && before.spaceEnd < 0)) return own;
  const warnings = joinWarnings(before.warnings, own?.warnings);
  const joined = trail(own?.bindings, warnings, before.spaceStart, before.spaceEnd);
  return own && own.spaceEnd >= 0 ? withSpace(joined, own.spaceStart, own.spaceEnd) : joined;
}

/** Space straight after other space makes one stretch with it. */
export function withSpace(variables: Variables, start: number, end: number): Variables {
  if (variables === undefined) return trail(undefined, undefined, start, end);
  const { bindings, warnings, spaceStart, spaceEnd } = variables;
  return trail(bindings, warnings, spaceEnd === start ? spaceStart : start, end);
}

/** The variables and warnings of one trail, with the space of another, whose offsets it goes by. */
export function withSpaceOf(variables: Variables, other: Variables): Variables {
  return trail(
    variables?.bindings,
    variables?.warnings,
    other?.spaceStart ?? -1,
    other?.spaceEnd ?? -1,
  );
}

/** Where a match from `start` to `end` ends without the space that a `lexeme` skipped last. */
export function trimmedEnd(variables: Variables, start: number, end: number): number {
  return variables?.spaceEnd === end ? Math.max(start, variables.spaceStart) : end;
}

function joinWarnings(
  first: Warnings | undefined,
  second: Warnings | undefined,
): Warnings | undefined {
  return first && second ? [first, second] : (first ?? second);
}

export function withWarning(variables: Variables, warning: Warning): Variables {
  const warnings = joinWarnings(variables?.warnings, warning);
  return trail(
    variables?.bindings,
    warnings,
    variables?.spaceStart ?? -1,
    variables?.spaceEnd ?? -1,
  );
}

/** The warnings on a trail, in source order. */
export function warningsOf(variables: Variables): Warning[] {
  const list: Warning[] = [];
  const pending = variables?.warnings ? [variables.warnings] : [];
  for (let next; (next = pending.pop());) {
    if ("message" in next) list.push(next);
    else pending.push(next[1], next[0]);
  }
  return list.sort((a, b) => a.span.start.offset - b.span.start.offset);
}
