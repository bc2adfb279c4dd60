import { expecting, failAt } from "../../failure.js";
import type { BlockNode, CoreParser } from "../../node.js";
import { define } from "../../parser.js";
import { TEXT, type Run } from "../../state.js";
import { readVariable } from "../../variables.js";
import { INDENT } from "../line-variables.js";
import { nextLine } from "./lines.js";

function linkAligned({ children }: BlockNode): Run {
  const { run } = children[0]!;
  const comment = children[1]?.run;
  const nothing = expecting();
  return (state, at, keep) => {
    const line = nextLine(state, at, comment);
    if (line === undefined) return undefined;
    const found =
      typeof line !== "number" &&
      line.at < state.length &&
      line.indent === readVariable(state, INDENT, "");
    return found ? run(state, line.at, keep) : failAt(state, at, nothing);
  };
}

/** One item, first on a later line that is indented like the innermost open block. */
export function alignedLine(item: CoreParser, comment: CoreParser | undefined): CoreParser {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT, aligned: true },
    linkAligned,
  );
}
