import { cannotWait, isPromise } from "../../arguments.js";
import { failAt, forgetUpTo, guardEffect, haltMistake, rejection } from "../../failure.js";
import type { Callback, CheckMode, CoreParser, TransformNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Span } from "../../results.js";
import type { Failure, Run, State } from "../../state.js";
import type { AnyFunction } from "./transform.js";

/** What `reject` gives. Return it from the callback to refuse the value. */
export interface Rejection {
  readonly rejectedWith: string;
}

/** Refuses a value with a message. The error spans the value's text, or `span` if one is given. */
export type Reject = (message: string, span?: Span) => Rejection;

class Rejected implements Rejection {
  declare readonly rejectedWith: string;
  declare readonly span: Span | undefined;

  constructor(message: string, span: Span | undefined) {
    this.rejectedWith = message;
    this.span = span;
  }
}

const reject: Reject = (message, span) => new Rejected(String(message) || "invalid value", span);

function settle(
  state: State,
  value: unknown,
  result: unknown,
  at: number,
  far: number,
  failure: Failure,
): void {
  // A promise that an earlier `map` made may pass through.
  if (result !== value && isPromise(result))
    return haltMistake(state, cannotWait("a check such as must or tryMap"));
  if (!(result instanceof Rejected)) return;
  const { end } = state;
  const { span } = result;
  const rejected = rejection(state, result.rejectedWith, at, end);
  // An error in an earlier part of the text stands, whatever made the parser stop where it did.
  const standsAlone = span && span.end.offset < state.span(at, end).end.offset;
  forgetUpTo(state, standsAlone ? Infinity : end, far, failure);
  // Only the span's own fields are taken: it may be a marked value or a node.
  failAt(state, end, span ? { ...rejected, locate: () => spanOf(span) } : rejected);
}

function spanOf({ start, end, source }: Span): Span {
  return source ? { start, end, source } : { start, end };
}

function linkCheck({ children, fn }: TransformNode & CheckMode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const { far, failure } = state;
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const result = fn(value, reject);
    settle(state, value, result, at, far, failure);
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
