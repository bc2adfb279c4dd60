import { rejoin } from "../failure.js";
import type { CommitNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import { COMMITTED, FAILED, type Run } from "../state.js";

function linkCommit({ children, mode }: CommitNode): Run {
  const { run } = children[0]!;
  if (mode === "commitIfConsumed") {
    return (state, at, keep) => {
      const { furthest, failure } = state;
      state.furthest = -1;
      const value = run(state, at, keep);
      if (state.end === FAILED && state.furthest > at) state.end = COMMITTED;
      rejoin(state, furthest, failure);
      return value;
    };
  }
  const [from, to] = mode === "required" ? [FAILED, COMMITTED] : [COMMITTED, FAILED];
  return (state, at, keep) => {
    const value = run(state, at, keep);
    if (state.end === from) state.end = to;
    return value;
  };
}

export function commit(parser: CoreParser, mode: CommitNode["mode"]): CoreParser {
  return define({ kind: "commit", children: [parser], mode }, linkCommit);
}
