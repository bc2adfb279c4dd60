import { demand } from "../../core/errors.js";
import { createState } from "../../core/execute.js";
import { halt } from "../../core/failure.js";
import { stretch } from "../../core/kinds/reparse/stretch.js";
import type { AsciiNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { BYTES, HALTED, TEXT, type Run, type State } from "../../core/state.js";
import { toParser } from "../../core/to-parser.js";
import { withSpace, withSpaceOf } from "../../core/trail.js";
import type { Parser, ValueOf } from "../../core/types.js";
import { textOf } from "../text.js";
import { directCopy } from "./direct.js";
import { largerWindow, windowAt, type Window } from "./window.js";

/** Hands the run over to the text, whose offsets are `start` less. */
function moveIn(state: State, inner: State, start: number, at: number): void {
  inner.far = Math.max(state.far - start, -1);
  inner.failure = state.failure;
  inner.variables = state.trimming ? withSpaceOf(state.variables, undefined) : state.variables;
  inner.trimming = state.trimming;
  inner.room = state.room;
  inner.watch = state.watch;
  inner.local.rules = undefined;
  // To a repetition outside, a recovery in there lies at this offset.
  if (state.shared.recovery) inner.local.path = stretch(state, at, at);
}

function moveOut(state: State, inner: State, start: number): void {
  const { end, far, failure, variables } = inner;
  if (end === HALTED) return halt(state, failure);
  state.end = end < 0 ? end : start + end;
  if (far >= 0 || state.far >= start) {
    state.far = far < 0 ? far : start + far;
    state.failure = failure;
  }
  if (!inner.trimming) {
    state.variables = variables;
    return;
  }
  state.trimming = true;
  state.variables = withSpaceOf(variables, state.variables);
  if (variables && variables.spaceEnd >= 0)
    state.variables = withSpace(
      state.variables,
      start + variables.spaceStart,
      start + variables.spaceEnd,
    );
}

/** A probe has no input, and hears of the text's literals and patterns as of any others. */
function probeText(state: State, run: Run): unknown {
  const inner = createState("", {});
  inner.more = state.more;
  inner.probing = true;
  moveIn(state, inner, 0, 0);
  const value = run(inner, 0, false);
  moveOut(state, inner, 0);
  return value;
}

function runIn(window: Window, state: State, run: Run, at: number, keep: boolean): unknown {
  const { shared } = state;
  const { madeDepth, growing, needed } = shared;
  for (;;) {
    const { inner, start } = window;
    moveIn(state, inner, start, at);
    try {
      const value = run(inner, at - start, keep);
      moveOut(state, inner, start);
      return value;
    } catch (thrown) {
      // The window's tables are half made, whatever was thrown.
      state.local.text = undefined;
      if (thrown !== window) {
        // A stack overflow is reported at `state.end`, and a stream asks what length was declared.
        state.end = start + Math.min(Math.max(inner.end, at - start), inner.length);
        if (shared.needed !== needed) shared.needed! += start;
        throw thrown;
      }
      Object.assign(shared, { madeDepth, growing, needed });
      window = largerWindow(state, at, window);
    }
  }
}

function linkAscii({ children }: AsciiNode): Run {
  const child = children[0]!;
  const { run } = child;
  const direct = directCopy(child);
  if (direct) return direct.run;
  return (state, at, keep) =>
    state.probing ? probeText(state, run) : runIn(windowAt(state, at), state, run, at, keep);
}

/**
 * Reads bytes with a parser of text, a string or a pattern. Each byte is the character of that code.
 *
 * @example
 * seq(ascii(integer()), byte(0xff)).parseOrThrow(Uint8Array.of(0x34, 0x32, 0xff)); // => [42, 255]
 */
export function ascii<P extends Parser<unknown> | string | RegExp>(
  parser: P,
): Parser<ValueOf<P>, Uint8Array> {
  const text = toParser(parser);
  demand(!(text.reads & ~TEXT), "ascii needs a parser of text");
  return define<AsciiNode>(
    { kind: "ascii", children: [text], reads: BYTES, slice: textOf },
    linkAscii,
  );
}
