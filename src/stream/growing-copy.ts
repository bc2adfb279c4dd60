// A leaf needs a real string, so in growing text it is given just a window around it.
import { runAs } from "../analysis/run-as.js";
import { carryBack, shiftedState } from "../core/inner.js";
import { characterLength, sliceOf } from "../core/input.js";
import { textMonitor } from "../core/monitors.js";
import type { CoreParser } from "../core/node.js";
import type { Local, State } from "../core/state.js";
import { SHOWN_BEHIND } from "../regexp/sticky.js";
import { copiesWith } from "../reuse/copy.js";
import { passOf } from "../reuse/pass.js";

/** At first a leaf is shown this much after its offset. */
const AHEAD = 4096;

interface WindowLocal extends Local {
  /** The state that the last leaf ran on. */
  window?: State | undefined;
}

/** A leaf that looks at the end of a window, where the text goes on, throws that window. */
function windowAt(state: State, at: number, ahead: number): State {
  const start = Math.max(0, at - SHOWN_BEHIND);
  let end = Math.min(state.length, at + ahead);
  if (end < state.length) end += characterLength(state, end - 1) - 1;
  const text = sliceOf(state, start, end) as string;
  const window = shiftedState(state, text, start);
  window.monitor = textMonitor(text, (need) => {
    if (end < state.length) throw window;
    state.monitor!.reachedEnd(need && { ...need, length: start + need.length });
  });
  return window;
}

function onGrowingText(leaf: CoreParser): CoreParser {
  const { run } = leaf;
  return runAs(leaf, (state, at, keep) => {
    if (!passOf(state)) return run(state, at, keep);
    const local: WindowLocal = state.local;
    for (let ahead = AHEAD, { window } = local; ; ahead *= 4, window = undefined) {
      let offset = window ? state.base + at - window.base : -1;
      // It must show all that a pattern may look back at.
      if (!window || offset < Math.min(at, SHOWN_BEHIND) || offset > window.length) {
        window = local.window = windowAt(state, at, ahead);
        offset = state.base + at - window.base;
      }
      window.furthest = -1;
      window.trail = state.trail;
      try {
        const value = run(window, offset, keep);
        carryBack(window, state);
        return value;
      } catch (thrown) {
        if (thrown !== window) throw thrown;
      }
    }
  });
}

/** For passes over a `GrowingText`. */
export const growingTextCopyOf = /* @__PURE__ */ copiesWith({ runLeaf: onGrowingText });
