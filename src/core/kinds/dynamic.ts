import { cannotWait, isPromise } from "../arguments.js";
import { checkInput } from "../execute.js";
import { guardEffect, haltMistake, haltTooDeep } from "../failure.js";
import type { Callback, CoreParser, DynamicNode } from "../node.js";
import { define } from "../parser.js";
import { hasStackMargin } from "../stack.js";
import type { Run, State } from "../state.js";
import { toParser } from "../to-parser.js";
import type { AnyFunction } from "./transform/transform.js";

/** A made parser may hold the one that made it, so these nest as rules do. */
function runMade(state: State, parser: CoreParser, at: number, keep: boolean): unknown {
  checkInput(parser, state.kind, true);
  const { shared } = state;
  shared.madeDepth++;
  const value = hasStackMargin(state) ? parser.run(state, at, keep) : haltTooDeep(state, at);
  shared.madeDepth--;
  return value;
}

function linkChain({ children, fn, adopt }: DynamicNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    return runMade(state, adopt(fn(value)), state.end, keep);
  };
}

export function chained(parser: CoreParser, fn: AnyFunction): CoreParser {
  return define(
    {
      kind: "dynamic",
      children: [parser],
      mode: "chain",
      fn: fn as Callback,
      adopt: toParser,
    },
    linkChain,
  );
}

function linkGenerate({ fn, adopt }: DynamicNode): Run {
  return (state, at) => {
    guardEffect(state);
    const steps = fn() as Generator<unknown, unknown, unknown>;
    if (Symbol.asyncIterator in steps || isPromise(steps))
      return haltMistake(state, cannotWait("generate"));
    let step = steps.next();
    while (!step.done) {
      const value = runMade(state, adopt(step.value), at, true);
      at = state.end;
      // Closing the generator runs its `finally` blocks.
      if (at < 0) return steps.return(undefined);
      step = steps.next(value);
    }
    state.end = at;
    return step.value;
  };
}

export function generated(body: AnyFunction): CoreParser {
  return define(
    { kind: "dynamic", children: [], mode: "generate", fn: body as Callback, adopt: toParser },
    linkGenerate,
  );
}
