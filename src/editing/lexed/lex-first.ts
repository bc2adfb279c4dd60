import { expecting, failAt } from "../../core/failure.js";
import { choice } from "../../core/kinds/choice/choice.js";
import { repeat } from "../../core/kinds/repeat/repeat.js";
import { pick } from "../../core/kinds/sequence/sequence.js";
import type { CoreParser, LookNode, UnitNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import { passOf } from "../../reuse/pass.js";
import { noToken } from "./errors.js";
import { tokenAndGap } from "./leaves.js";
import type { RopeLexer } from "./lexer.js";

/** A leaf for each kind, so that the tokens before a lexer's error have their colours. */
function leavesOf({ node: { rules, children } }: RopeLexer): UnitNode[] {
  const leaves = new Map<string, UnitNode>();
  const blank = { kind: "unit", children: [], test: () => true, failure: expecting() } as const;
  rules.forEach(({ kind, kept, mode }, index) => {
    const token = { kind, rule: children[index + 1]!, modal: mode > 0 };
    if (kept && !leaves.has(kind)) leaves.set(kind, { ...blank, token });
  });
  return [...leaves.values()];
}

function linkLexFirst({ children, failure }: LookNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const { trail } = state;
    if (!passOf(state)!.provisional) {
      run(state, at, false);
      if (state.end < 0) return undefined;
      state.furthest = -1;
      if (state.end < state.length) return failAt(state, state.end, failure!);
    }
    state.trail = trail;
    state.end = at;
    return undefined;
  };
}

/**
 * Fails as `tokenize` would, and otherwise consumes nothing. So a lexer's error comes before any of
 * the parser's, as in `parse`. It is a loop, whose rounds are reused. A provisional pass leaves it out.
 */
export function lexFirst(lexer: RopeLexer, gap: CoreParser): CoreParser {
  const anyToken = choice(leavesOf(lexer).map((leaf) => tokenAndGap(leaf, lexer, gap)));
  const all = pick([gap, repeat(anyToken, { min: 0, max: Infinity })], 0);
  // A look with a failure of its own is an aside, so nothing in it is offered as a completion.
  return define<LookNode>({ kind: "look", children: [all], failure: noToken() }, linkLexFirst);
}
