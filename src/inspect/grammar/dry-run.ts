import { rebuilder } from "../../analysis/rebuild.js";
import { ANYTHING, CALL_BACK, CONSUME, FAIL, STOP } from "../../core/abilities.js";
import { createState } from "../../core/execute.js";
import { constant } from "../../core/kinds/literal/literal.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import { HALTED, type Input, type State } from "../../core/state.js";

/** Gives where a parser stops on an input, or a failure code: `HALTED` if that cannot be told. */
export type DryRun = (parser: CoreParser, input: Input) => number;

const MAX_DEPTH = 400;
// Some grammars backtrack exponentially, so the rules and choices entered are bounded.
const MAX_STEPS_IN_A_RUN = 5000;
const MAX_STEPS = 2_000_000;

function giveUp(state: State): undefined {
  state.end = HALTED;
}

/** Runs `first`, and gives up if it matches: what happens next is known only at run time. */
function unknownAfter(first: CoreParser): CoreParser {
  return wrapper(first, { name: "unknown" }, (run) => (state, at) => {
    run(state, at, false);
    return state.end < 0 ? undefined : giveUp(state);
  });
}

/** What stands for a parser in a dry run. `counted` goes around one that may backtrack or recur. */
function withoutCallbacks(
  parser: CoreParser,
  counted: (part: CoreParser) => CoreParser,
): CoreParser {
  const { node } = parser;
  const first = node.children[0] ?? constant(undefined);
  switch (node.kind) {
    case "transform":
      return node.mode === "check" ? unknownAfter(first) : first;
    case "dynamic":
    case "reparse":
    case "counted":
    case "dispatch":
    case "region":
      return unknownAfter(first);
    case "recover":
    case "store":
    case "wrapper":
      return first;
    case "primitive": {
      const { can = ANYTHING } = node;
      if (!(can & CALL_BACK)) return parser;
      return can & (CONSUME | FAIL | STOP) ? unknownAfter(first) : first;
    }
    case "repeat":
      return node.fold ? withFields(parser, { fold: undefined }) : parser;
    case "precedence":
      return withFields(parser, {
        operators: node.operators.map((operator) => ({ ...operator, build: Boolean })),
      });
    case "rule":
    case "choice":
    case "longest":
      return counted(parser);
    case "literal":
    case "pattern":
    case "unit":
    case "field":
    case "lexer":
    case "ascii":
    case "bitwise":
    case "sequence":
    case "look":
    case "annotation":
    case "commit":
    case "block":
    case "anyOrder":
    case "balanced":
    case "memo":
      return parser;
  }
}

/**
 * Runs grammars on the real kernel with their callbacks taken out, other than tests of one unit.
 * What it reports has happened, so a tool that rests on it raises no false alarm.
 */
export function dryRunner(): DryRun {
  let steps = 0;
  let limit = 0;
  const counted = (part: CoreParser): CoreParser =>
    wrapper(
      part,
      { name: "counted" },
      (run) => (state, at) => (++steps > limit ? giveUp(state) : run(state, at, false)),
    );
  const rebuild = rebuilder((copy) => withoutCallbacks(copy, counted));
  return (parser, input) => {
    const state = createState(input, { maxDepth: MAX_DEPTH, keepBom: true });
    limit = Math.min(steps + MAX_STEPS_IN_A_RUN, MAX_STEPS);
    try {
      rebuild(parser).run(state, 0, false);
      return state.end;
    } catch {
      // A test did not expect the made-up unit, or the stack ran out.
      return HALTED;
    }
  };
}
