import { expecting, failAt, record } from "../../failure.js";
import type { BlockNode, CoreParser } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, TEXT, type Run, type State } from "../../state.js";
import { readVariable, writeVariable } from "../../variables.js";
import { INDENT } from "../line-variables.js";
import { takeRecovery } from "../recover/marks.js";
import { haltEmptyLoop } from "../repeat/empty-round.js";
import { endOfLine, nextLine, type Line } from "./lines.js";
import { isFailedLine, noteFailedLine, problemWith, readMisplaced } from "./misplaced.js";

/** One run of a block. Indentations are compared as text, so the width of a tab never counts. */
interface Block {
  readonly item: Run;
  readonly comment: Run | undefined;
  /** The indentation of the enclosing block; absent for the outermost. */
  readonly outer: string | undefined;
  /** Set by the first line that is indented well. */
  indent: string | undefined;
}

/** The line of the first item. Without one, the block fails. */
function firstLine(state: State, { item, comment, outer }: Block, at: number): Line | undefined {
  const line = nextLine(state, at, comment);
  if (line === undefined) return undefined;
  if (typeof line === "number") return failAt(state, line, expecting("end of line"));
  if (line.at < state.length && !outer?.startsWith(line.indent)) return line;
  // At the top, the item says best what is missing, unless it is content with nothing.
  if (outer === undefined) item(state, line.at, false);
  return state.end < 0 ? undefined : failAt(state, line.at, expecting("indented block"));
}

function readItem(state: State, block: Block, { at, indent }: Line, keep: boolean): unknown {
  if (block.indent === undefined && indent.startsWith(block.outer ?? "")) {
    writeVariable(state, INDENT, (block.indent = indent));
  }
  if (indent !== block.indent) {
    return readMisplaced(state, block.item, at, problemWith(indent, block.indent ?? block.outer!));
  }
  const { variables } = state;
  let value: unknown;
  do value = block.item(state, at, keep);
  while (state.end === at && state.shared.recovery?.retract(state, at, variables));
  return state.end === at ? haltEmptyLoop(state, at) : value;
}

/** If the item of a line was recovered, moves `state.end` past the lines that are deeper, or misplaced like it. */
export function settleLine(
  state: State,
  { comment, indent }: Pick<Block, "comment" | "indent">,
  recovered: Line,
): void {
  if (!takeRecovery(state, recovered.at)) return;
  for (;;) {
    const line = nextLine(state, state.end, comment);
    if (typeof line !== "object" || line.at === state.length || line.indent === indent) return;
    const isUnder = [recovered.indent, indent ?? recovered.indent].some((level) =>
      line.indent.startsWith(level),
    );
    // The item may have gone on after its recovery, and met another error on this line.
    if (!isUnder || isFailedLine(state, line.at)) return;
    state.end = endOfLine(state, line.at);
  }
}

/** The line of the next item. Without one, `state.end` is where the block ends. */
function laterLine(state: State, { comment, outer, indent }: Block): Line | undefined {
  const line = nextLine(state, state.end, comment);
  if (typeof line === "number") record(state, line, expecting("end of line"));
  if (typeof line !== "object") return undefined;
  if (outer !== undefined) return outer.startsWith(line.indent) ? undefined : line;
  if (line.at === state.length) state.end = line.at;
  else if (line.indent === indent || !indent!.startsWith(line.indent)) return line;
  else record(state, line.at, expecting("indented line"));
  return undefined;
}

function linkBlock({ children }: BlockNode): Run {
  const item = children[0]!.run;
  const comment = children[1]?.run;
  return (state, at, keep) => {
    const outer = readVariable(state, INDENT) as string | undefined;
    const block: Block = { item, comment, outer, indent: undefined };
    const items: unknown[] = [];
    for (let line = firstLine(state, block, at); line; line = laterLine(state, block)) {
      const { end, variables } = state;
      const value = readItem(state, block, line, keep);
      if (state.end === FAILED) {
        noteFailedLine(state, line.at);
        state.variables = variables;
        if (items.length) state.end = end;
        break;
      }
      if (state.end >= 0) settleLine(state, block, line);
      if (state.end < 0) break;
      items.push(value);
    }
    if (state.end >= 0) writeVariable(state, INDENT, outer);
    return items;
  };
}

export function indentedBlock(item: CoreParser, comment: CoreParser | undefined): CoreParser {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT },
    linkBlock,
  );
}
