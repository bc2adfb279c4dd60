import { cannotWait, isPromise } from "../../arguments.js";
import { failAt, forgetUpTo, guardEffect, haltMistake, rejection } from "../../failure.js";
import type { Callback, CheckMode, CoreParser, TransformNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Span } from "../../results.js";
import type { Failure, Run, State } from "../../state.js";
import { readReason, type ReadReason, type Reason } from "./reason.js";
import type { AnyFunction } from "./transform.js";

/** What `reject` gives. Return it from the callback to refuse the value. */
export interface Rejection {
  readonly rejectedWith: string;
}

/**
 * Refuses a value with a message, or with a `Reason`. The error spans the value's text, or `span`
 * if one is given.
 */
export type Reject = (reason: string | Reason, span?: Span) => Rejection;

class Rejected implements Rejection {
  declare readonly rejectedWith: string;
  declare readonly reason: ReadReason;

  constructor(reason: ReadReason) {
    this.rejectedWith = reason.remark.message;
    this.reason = reason;
  }
}

const reject: Reject = (reason, span) => new Rejected(readReason(reason, span));

function settle(
  state: State,
  value: unknown,
  result: unknown,
  at: number,
  furthest: number,
  failure: Failure,
): void {
  // A promise that an earlier `map` made may pass through.
  if (result !== value && isPromise(result))
    return haltMistake(state, cannotWait("a check such as must or tryMap"));
  if (!(result instanceof Rejected)) return;
  const { end } = state;
  const { remark, span } = result.reason;
  const rejected = rejection(state, remark, at, end);
  // An error in an earlier part of the text stands, whatever made the parser stop where it did.
  const standsAlone = span && span.end.offset < state.span(at, end).end.offset;
  forgetUpTo(state, standsAlone ? Infinity : end, furthest, failure);
  failAt(state, end, span ? { ...rejected, locate: () => span } : rejected);
}

function linkCheck({ children, fn, settle }: TransformNode & CheckMode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const { furthest, failure } = state;
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const result = fn(value, reject);
    settle(state, value, result, at, furthest, failure);
    return result;
  };
}

/** A map whose function may refuse the value. */
export function check(
  parser: CoreParser,
  fn: (value: never, reject: Reject) => unknown,
): CoreParser {
  return define<TransformNode & CheckMode>(
    {
      kind: "transform",
      children: [parser],
      mode: "check",
      fn: fn as AnyFunction as Callback,
      reject: reject as Callback,
      settle,
    },
    linkCheck,
  );
}
