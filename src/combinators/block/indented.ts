import { expecting, failAt, record } from "../../core/failure.js";
import { haltEmptyLoop } from "../../core/kinds/repeat/empty-round.js";
import type { CoreParser } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { FAILED, TEXT, type Run, type State } from "../../core/state.js";
import { readVariable, writeVariable } from "../../core/variables.js";
import { isBetweenLines, takeRecovery } from "../recover/marks.js";
import { endOfLine, enterLine, nextLine, restOfLine, type Line } from "./lines.js";
import { isFailedLine, noteFailedLine, problemWith, readMisplaced } from "./misplaced.js";
import type { BlockNode } from "./node.js";
import { INDENT } from "./variables.js";

/** One run of a block. Indentations are compared as text, so the width of a tab never counts. */
interface Block {
  readonly item: Run;
  readonly comment: Run | undefined;
  readonly inline: boolean | undefined;
  /** The indentation of the enclosing block; absent for the outermost. */
  readonly outer: string | undefined;
  /** Set by the first line that is indented well. */
  indent: string | undefined;
}

/** The line of the first item. Without one, the block fails. */
function firstLine(
  state: State,
  { item, comment, inline, outer }: Block,
  at: number,
): Line | undefined {
  const next = nextLine(state, at, comment);
  const line = inline && typeof next === "number" ? restOfLine(state, next) : next;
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
  const { trail } = state;
  let value: unknown;
  do value = block.item(state, at, keep);
  while (state.end === at && state.shared.handler?.retract(state, at, trail));
  return state.end === at ? haltEmptyLoop(state, at) : value;
}

/** If the item of a line was recovered, moves `state.end` past the lines that are deeper, or misplaced like it. */
function settleLine(state: State, { comment, indent }: Block, recovered: Line): void {
  if (!takeRecovery(state, recovered.at)) return;
  for (;;) {
    const line = nextLine(state, state.end, comment);
    if (typeof line !== "object" || line.at === state.length || line.indent === indent) return;
    const isUnder = [recovered.indent, indent ?? recovered.indent].some((level) =>
      line.indent.startsWith(level),
    );
    // The item may have gone on after its recovery, and met another error on this line.
    if (!isUnder || isFailedLine(state, line.at)) return;
    enterLine(state, line);
    state.end = endOfLine(state, line.at);
  }
}

/** The line of the next item. Without one, `state.end` is where the block ends. */
function laterLine(state: State, { comment, outer, indent }: Block): Line | undefined {
  const line = nextLine(state, state.end, comment);
  if (typeof line === "number") record(state, line, expecting("end of line"));
  if (typeof line !== "object") return undefined;
  if (outer !== undefined) return outer.startsWith(line.indent) ? undefined : line;
  if (line.at === state.length) enterLine(state, line);
  else if (line.indent === indent || !indent!.startsWith(line.indent)) return line;
  else record(state, line.at, expecting("indented line"));
  return undefined;
}

function linkBlock({ children, inline, skip }: BlockNode): Run {
  const item = children[0]!.run;
  const comment = children[1]?.run;
  return (state, at, keep) => {
    const outer = readVariable(state, INDENT) as string | undefined;
    const block: Block = { item, comment, inline, outer, indent: undefined };
    const items: unknown[] = [];
    for (let line = firstLine(state, block, at); line; line = laterLine(state, block)) {
      const { end, trail } = state;
      enterLine(state, line);
      const value = readItem(state, block, line, keep);
      if (state.end === FAILED) {
        noteFailedLine(state, line.at);
        state.trail = trail;
        if (items.length) state.end = end;
        break;
      }
      if (state.end >= 0) settleLine(state, block, line);
      if (state.end < 0) break;
      items.push(value);
      if (skip && block.indent !== undefined && isBetweenLines(state.trail)) skip(state, 0);
    }
    if (state.end >= 0) writeVariable(state, INDENT, outer);
    return items;
  };
}

export function indentedBlock(
  item: CoreParser,
  comment: CoreParser | undefined,
  inline?: boolean,
): CoreParser {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT, inline },
    linkBlock,
  );
}
