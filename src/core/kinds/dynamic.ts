import { checkInput } from "../execute.js";
import { guardEffect } from "../failure.js";
import type { Callback, DynamicNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import type { Run, State } from "../state.js";
import { toParser } from "../to-parser.js";
import type { AnyFunction } from "./transform/transform.js";

function runMade(state: State, parser: CoreParser, at: number, keep: boolean): unknown {
  checkInput(parser, state.kind);
  return parser.run(state, at, keep);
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
      name: "chain",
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
    { kind: "dynamic", children: [], name: "generate", fn: body as Callback, adopt: toParser },
    linkGenerate,
  );
}
