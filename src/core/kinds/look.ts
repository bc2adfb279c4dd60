import { failAt } from "../failure.js";
import type { CoreParser, LookNode } from "../node.js";
import { define } from "../parser.js";
import { HALTED, type Failure, type Run } from "../state.js";

function linkLookahead({ children }: LookNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const { furthest, failure, trail } = state;
    const value = run(state, at, keep);
    if (state.end >= 0) {
      state.furthest = furthest;
      state.failure = failure;
      state.trail = trail;
      state.end = at;
    }
    return value;
  };
}

export function lookAhead(parser: CoreParser): CoreParser {
  return define({ kind: "look", children: [parser] }, linkLookahead);
}

function linkNot(node: LookNode): Run {
  const { run } = node.children[0]!;
  return (state, at) => {
    const { furthest, failure, trail } = state;
    state.shared.handler?.mute(state);
    run(state, at, false);
    if (state.end === HALTED) return undefined;
    state.furthest = furthest;
    state.failure = failure;
    state.trail = trail;
    if (state.end >= 0) return failAt(state, at, node.failure!);
    state.end = at;
    return undefined;
  };
}

export function lookAway(parser: CoreParser, failure: Failure): CoreParser {
  return define({ kind: "look", children: [parser], failure }, linkNot);
}
