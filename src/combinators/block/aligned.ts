import { expecting, failAt } from "../../core/failure.js";
import type { CoreParser } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { TEXT, type Run } from "../../core/state.js";
import { readVariable } from "../../core/variables.js";
import { enterLine, nextLine } from "./lines.js";
import type { BlockNode } from "./node.js";
import { INDENT } from "./variables.js";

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
    if (!found) return failAt(state, at, nothing);
    enterLine(state, line);
    return run(state, line.at, keep);
  };
}

/** One item, first on a later line that is indented like the innermost open block. */
export function alignedLine(item: CoreParser, comment: CoreParser | undefined): CoreParser {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT, aligned: true },
    linkAligned,
  );
}
