// The text that `ascii` reads. All of a large input would take too long to make, so it is made a
// window at a time, and a parser that looks at the end of its window runs again on a larger one.
import { halt } from "../../core/failure.js";
import { pathOf, shiftedState } from "../../core/inner.js";
import { silentMonitor, textMonitor } from "../../core/monitors.js";
import {
  HALTED,
  type Local,
  type Monitor,
  type Need,
  type Run,
  type State,
} from "../../core/state.js";
import { withSpace, withSpaceOf } from "../../core/trail.js";
import { SHOWN_BEHIND } from "../../regexp/sticky.js";
import { latin1 } from "../text.js";

/** How far a first window goes. While they are used one after another, each is twice the last. */
const MIN_AHEAD = 256;
const MAX_AHEAD = 65_536;

interface Window {
  /** Its input is the text, so its offsets are `start` less than those of the bytes. */
  readonly inner: State;
  readonly start: number;
  readonly end: number;
  /** The offsets from and up to which a parser may start in it. */
  readonly first: number;
  readonly last: number;
  /** The bounds that it was made under. */
  readonly floor: number;
  readonly length: number;
  readonly monitor: Monitor | undefined;
}

interface WindowLocal extends Local {
  window?: Window | undefined;
}

/** When a parser needs more than it holds, the window itself is thrown. */
function open(outer: State, at: number, ahead: number): Window {
  const { length, monitor } = outer;
  const local: WindowLocal = outer.local;
  const { floor = 0 } = local;
  const start = Math.max(floor, at - SHOWN_BEHIND);
  const end = Math.min(length, at + ahead);
  const text = latin1(outer, start, end);
  const inner = shiftedState(outer, text, start);
  const first = start > floor ? at : floor;
  const last = end < length ? end - (ahead >> 3) : end;
  const window = { inner, start, end, first, last, floor, length, monitor };

  const reachedEnd = (need?: Need): void => {
    if (end < length) throw window;
    monitor?.reachedEnd(need && { ...need, length: start + need.length });
  };
  const hasAll = (): boolean => {
    if (!monitor) reachedEnd();
    return !monitor;
  };
  const own = end < length || monitor ? textMonitor(text, reachedEnd) : silentMonitor();
  inner.monitor = { ...own, hasAll };
  return (local.window = window);
}

/** A window in which a parser may start at an offset. */
function windowAt(state: State, at: number): Window {
  const { window: old, floor = 0 }: WindowLocal = state.local;
  const fits = old?.length === state.length && old.floor === floor && old.monitor === state.monitor;
  if (!fits || at < old.first) return open(state, at, MIN_AHEAD);
  if (at <= old.last) return old;
  const ahead = at < old.end + MIN_AHEAD ? 2 * (old.end - old.first) : MIN_AHEAD;
  return open(state, at, Math.min(ahead, MAX_AHEAD));
}

/** Hands the run over to the text, whose offsets are `start` less. */
function moveIn(state: State, inner: State, start: number, at: number): void {
  inner.furthest = Math.max(state.furthest - start, -1);
  inner.failure = state.failure;
  inner.trail = state.trimming ? withSpaceOf(state.trail, undefined) : state.trail;
  inner.trimming = state.trimming;
  inner.depthLeft = state.depthLeft;
  inner.checkBelow = state.checkBelow;
  inner.local.rules = undefined;
  // To a repetition outside, a failure that is handled in there lies at this offset.
  if (state.shared.handler) inner.local.path = pathOf(state, at, at);
}

function moveOut(state: State, inner: State, start: number): void {
  const { end, furthest, failure, trail } = inner;
  if (end === HALTED) return halt(state, failure);
  state.end = end < 0 ? end : start + end;
  if (furthest >= 0 || state.furthest >= start) {
    state.furthest = furthest < 0 ? furthest : start + furthest;
    state.failure = failure;
  }
  if (!inner.trimming) {
    state.trail = trail;
    return;
  }
  state.trimming = true;
  state.trail = withSpaceOf(trail, state.trail);
  if (trail && trail.spaceEnd >= 0)
    state.trail = withSpace(state.trail, start + trail.spaceStart, start + trail.spaceEnd);
}

/** A probe has no input, and hears of the text's literals and patterns as of any others. */
export function probeText(state: State, run: Run): unknown {
  const inner = shiftedState(state, "", 0);
  inner.monitor = state.monitor;
  moveIn(state, inner, 0, 0);
  const value = run(inner, 0, false);
  moveOut(state, inner, 0);
  return value;
}

/** Makes a parser of text run on bytes. */
export function onWindows(run: Run): Run {
  return (state, at, keep) => {
    if (state.probing) return probeText(state, run);
    const { shared } = state;
    const { madeDepth, declaredEnd } = shared;
    for (let window = windowAt(state, at); ;) {
      const { inner, start } = window;
      moveIn(state, inner, start, at);
      try {
        const value = run(inner, at - start, keep);
        moveOut(state, inner, start);
        return value;
      } catch (thrown) {
        // The window's tables are half made, whatever was thrown.
        const local: WindowLocal = state.local;
        local.window = undefined;
        if (thrown !== window) {
          // A stack overflow is reported at `state.end`, and a stream asks what length was declared.
          state.end = start + Math.min(Math.max(inner.end, at - start), inner.length);
          if (shared.declaredEnd !== declaredEnd) shared.declaredEnd! += start;
          throw thrown;
        }
        Object.assign(shared, { madeDepth, declaredEnd });
        window = open(state, at, Math.max(8 * (window.end - at), MIN_AHEAD));
      }
    }
  };
}
