import { countParser } from "../../combinators/counted/count.js";
import { demand } from "../../core/errors.js";
import { guardEffect } from "../../core/failure.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { asParser, define } from "../../core/parser.js";
import { BYTES, type Failure, type Run, type State } from "../../core/state.js";

/**
 * The first child gives a count, which marks out a part of the input for the second: the field of
 * that length which comes next, or all from where a pointer leads.
 */
export interface RegionNode<Visit = unknown> extends NodeBase {
  readonly kind: "region";
  readonly mode: "field" | "pointer";
  /**
   * Takes the count that was read from `at` to `state.end`, and moves the state into the region; or
   * fails, and gives nothing. `furthest` and `failure` are from before the count.
   */
  enter(
    state: State,
    count: unknown,
    at: number,
    furthest: number,
    failure: Failure,
  ): Visit | undefined;
  /** Gives the state its own bounds back. It must follow `enter` even if something is thrown. */
  leave(state: State, visit: Visit): void;
  /** Turns the second child's outcome into this parser's. */
  settle(state: State, visit: Visit): void;
}

declare module "../../core/node.js" {
  interface Kinds {
    region: RegionNode;
  }
}

function linkRegion(node: RegionNode): Run {
  const { children, leave, settle } = node;
  const readCount = children[0]!.run;
  const { run } = children[1]!;
  return (state, at, keep) => {
    const { furthest, failure } = state;
    const count = readCount(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const visit = node.enter(state, count, at, furthest, failure);
    if (visit === undefined) return undefined;
    let value: unknown;
    try {
      value = run(state, state.end, keep);
    } finally {
      leave(state, visit);
    }
    settle(state, visit);
    return value;
  };
}

export function ofBytes(parser: CoreParser, caller: string): CoreParser {
  demand(!(parser.reads & ~BYTES), caller + " needs parsers of bytes");
  return parser;
}

/** The operator that runs a parser in the region which a count marks out. */
export function inRegion<Visit>(
  caller: string,
  count: unknown,
  how: Pick<RegionNode<Visit>, "mode" | "enter" | "leave" | "settle">,
): (parser: unknown) => CoreParser {
  const first = ofBytes(countParser(count, caller), caller);
  return (parser) => {
    const children = [first, ofBytes(asParser(parser), caller)];
    return define<RegionNode>({ kind: "region", children, reads: BYTES, ...how }, linkRegion);
  };
}
