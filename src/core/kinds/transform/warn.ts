import { cannotWait, isPromise } from "../../arguments.js";
import { guardEffect, haltMistake } from "../../failure.js";
import type { Callback, CoreParser, TransformNode, WarnMode } from "../../node.js";
import { define } from "../../parser.js";
import { detached } from "../../quote.js";
import type { Warning } from "../../results.js";
import type { Run, State } from "../../state.js";
import { warningsOf, withNotes, type Trail } from "../../trail.js";
import { readReason, type Reason } from "./reason.js";
import type { AnyFunction } from "./transform.js";

/** The `warnings` of a result, as a field that is absent if there are none. */
export function listWarnings(trail: Trail): { warnings?: readonly Warning[] } {
  return trail?.notes ? { warnings: warningsOf(trail) } : {};
}

function note(state: State, reason: unknown, at: number): void {
  if (isPromise(reason)) return haltMistake(state, cannotWait("warnUnless"));
  const { remark, span = state.span(at, state.end) } = readReason(reason as string | Reason);
  const warning: Warning = { kind: "warning", ...remark, message: detached(remark.message), span };
  state.trail = withNotes(state.trail, warning);
  state.shared.listWarnings = listWarnings;
}

function linkWarning({ children, fn }: TransformNode & WarnMode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const reason = fn(value);
    if (reason !== undefined) note(state, reason, at);
    return value;
  };
}

/** Keeps the value, and notes a warning if `fn` gives a reason for one. */
export function warning(parser: CoreParser, fn: AnyFunction): CoreParser {
  return define<TransformNode & WarnMode>(
    { kind: "transform", children: [parser], mode: "warn", fn: fn as Callback, note },
    linkWarning,
  );
}
