import { expecting, failAt, haltMistake, record, rejection } from "../failure.js";
import type { BlockNode, Kernel } from "../node.js";
import { define } from "../parser.js";
import { COMMITTED, FAILED, HALTED, TEXT, type Run, type State } from "../state.js";
import { readVariable, writeVariable } from "../variables.js";
import {
  compareIndent,
  DEEPER,
  endOfLine,
  MIXED,
  nextLine,
  SAME,
  SHALLOWER,
  type Line,
} from "./lines.js";
import { MISPLACED, type Misplaced } from "./recover.js";
import { lastRecovered } from "./recovery.js";
import { EMPTY_LOOP } from "./repeat.js";

/** The variable that holds the indentation of the innermost open block. */
const INDENT = "indent";

/** Why an inner block left a line unread, by the offset of the line's content. */
function leftLines(state: State): Map<number, "dedent" | "failed"> {
  return (state.local.lines ??= new Map()) as Map<number, "dedent" | "failed">;
}

function misplacement(state: State, { at }: Line, order: number): Misplaced {
  const message =
    order === MIXED
      ? "indentation mixes tabs and spaces differently from the lines above"
      : leftLines(state).get(at) === "dedent"
        ? "dedent does not match any open indentation level"
        : "unexpected indentation";
  return { at, failure: rejection(state, message, at, endOfLine(state, at)) };
}

/** Fails on a badly indented line, unless the item's `recover` takes that over. */
function readMisplaced(state: State, item: Run, misplaced: Misplaced): unknown {
  const { far, failure, variables } = state;
  if (state.shared.recovery) {
    writeVariable(state, MISPLACED, misplaced);
    const value = item(state, misplaced.at, true);
    if (state.end === HALTED) return undefined;
    const recovered = lastRecovered(state.variables);
    if (
      state.end > misplaced.at &&
      recovered !== lastRecovered(variables) &&
      recovered!.start === misplaced.at
    ) {
      writeVariable(state, MISPLACED, undefined);
      return value;
    }
  }
  state.far = far;
  state.failure = failure;
  record(state, misplaced.at, misplaced.failure);
  state.end = COMMITTED;
  return undefined;
}

function readItem(state: State, item: Run, at: number, keep: boolean): unknown {
  const { variables } = state;
  let value: unknown;
  do value = item(state, at, keep);
  while (state.end === at && state.shared.recovery?.retract(state, at, variables));
  return state.end === at ? haltMistake(state, EMPTY_LOOP) : value;
}

/** After a recovered item: the end of the lines that belong to it by being deeper. */
function skipDeeperLines(
  state: State,
  at: number,
  indent: string,
  comment: Run | undefined,
): number {
  for (;;) {
    const line = nextLine(state, at, comment);
    if (state.end === HALTED) return HALTED;
    if (typeof line === "number" || line.at === state.length) return at;
    if (compareIndent(line.indent, indent) <= SAME) return at;
    at = endOfLine(state, line.at);
  }
}

function linkBlock({ children }: BlockNode): Run {
  const item = children[0]!.run;
  const comment = children[1]?.run;
  const noLineEnd = expecting("end of line");
  const noBlock = expecting("indented block");
  const noIndent = expecting("indented line");

  return (state, at, keep) => {
    const outer = readVariable(state, INDENT) as string | undefined;
    const items: unknown[] = [];
    let line = nextLine(state, at, comment);
    if (state.end === HALTED) return undefined;
    if (typeof line === "number") return failAt(state, line, noLineEnd);
    let order = outer === undefined ? DEEPER : compareIndent(line.indent, outer);
    if (line.at === state.length && outer === undefined) {
      // The item says best what is missing, unless it is content with nothing.
      item(state, line.at, false);
      if (state.end < 0) return undefined;
    }
    if (line.at === state.length || order <= SAME) return failAt(state, line.at, noBlock);
    const { indent } = line;
    if (order === DEEPER) order = SAME;
    writeVariable(state, INDENT, indent);

    for (;;) {
      const { variables } = state;
      // An inner block's item has failed on this line, and its error says more than ours would.
      if (order === DEEPER && leftLines(state).get(line.at) === "failed" && state.far >= line.at) {
        state.end = COMMITTED;
        return undefined;
      }
      const value =
        order === SAME
          ? readItem(state, item, line.at, keep)
          : readMisplaced(state, item, misplacement(state, line, order));
      if (state.end < 0) {
        if (state.end !== FAILED) return undefined;
        leftLines(state).set(line.at, "failed");
        if (!items.length) return undefined;
        state.variables = variables;
        break;
      }
      items.push(value);
      at = state.end;
      const recovered = lastRecovered(state.variables);
      if (recovered !== lastRecovered(variables) && recovered!.start === line.at) {
        at = skipDeeperLines(state, at, indent, comment);
        if (at < 0) return undefined;
      }

      const next = nextLine(state, at, comment);
      if (state.end === HALTED) return undefined;
      if (typeof next === "number") {
        record(state, next, noLineEnd);
        break;
      }
      line = next;
      if (line.at === state.length) {
        if (outer === undefined) at = line.at;
        break;
      }
      order = compareIndent(line.indent, indent);
      if (order === SHALLOWER) {
        if (outer === undefined) record(state, line.at, noIndent);
        else if (compareIndent(line.indent, outer) > SAME) leftLines(state).set(line.at, "dedent");
        break;
      }
    }
    writeVariable(state, INDENT, outer);
    state.end = at;
    return items;
  };
}

export function indentedBlock(item: Kernel, comment: Kernel | undefined): Kernel {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT },
    linkBlock,
  );
}

function linkAligned({ children }: BlockNode): Run {
  const { run } = children[0]!;
  const comment = children[1]?.run;
  const nothing = expecting();
  return (state, at, keep) => {
    const line = nextLine(state, at, comment);
    if (state.end === HALTED) return undefined;
    const found =
      typeof line !== "number" &&
      line.at < state.length &&
      line.indent === readVariable(state, INDENT, "");
    return found ? run(state, line.at, keep) : failAt(state, at, nothing);
  };
}

/** One item, first on a later line that is indented like the innermost open block. */
export function alignedLine(item: Kernel, comment: Kernel | undefined): Kernel {
  return define(
    { kind: "block", children: comment ? [item, comment] : [item], reads: TEXT, aligned: true },
    linkAligned,
  );
}
