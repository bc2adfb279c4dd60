import { createState } from "../../core/execute.js";
import { constant } from "../../core/kinds/literal/literal.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { HALTED, type Input, type State } from "../../core/state.js";
import { rebuilder, withFields } from "../../analysis/rebuild.js";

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
  return wrapper(first, "unknown", (run) => (state, at) => {
    run(state, at, false);
    return state.end < 0 ? undefined : giveUp(state);
  });
}

/**
 * Runs grammars on the real kernel with their callbacks taken out, other than tests of one unit.
 * What it reports has happened, so a tool that rests on it raises no false alarm.
 */
export function dryRunner(): DryRun {
  let steps = 0;
  let limit = 0;
  const nothing = constant(undefined);
  const rebuild = rebuilder((copy) => {
    const { node } = copy;
    const first = node.children[0] ?? nothing;
    switch (node.kind) {
      case "transform":
        return node.mode === "check" ? unknownAfter(first) : first;
      case "dynamic":
      case "reparse":
        return unknownAfter(first);
      case "recover":
        return first;
      case "wrapper":
        return node.children.length === 1 ? first : copy;
      case "primitive":
        if (node.name === "update") return nothing;
        return node.empty === undefined ? unknownAfter(nothing) : copy;
      case "repeat":
        return node.fold ? withFields(copy, { fold: undefined }) : copy;
      case "precedence":
        return withFields(copy, {
          operators: node.operators.map((operator) => ({ ...operator, build: Boolean })),
        });
      case "rule":
      case "choice":
        return wrapper(
          copy,
          "counted",
          (run) => (state, at) => (++steps > limit ? giveUp(state) : run(state, at, false)),
        );
      default:
        return copy;
    }
  });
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
