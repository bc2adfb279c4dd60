import { countParser } from "../../core/count.js";
import { demand } from "../../core/errors.js";
import { guardEffect } from "../../core/failure.js";
import type { CoreParser, RegionNode } from "../../core/node.js";
import { asParser, define } from "../../core/parser.js";
import { BYTES, type Run } from "../../core/state.js";

function linkRegion(node: RegionNode): Run {
  const { children, leave, settle } = node;
  const readCount = children[0]!.run;
  const { run } = children[1]!;
  return (state, at, keep) => {
    const { far, failure } = state;
    const count = readCount(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const visit = node.enter(state, count, at, far, failure);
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
