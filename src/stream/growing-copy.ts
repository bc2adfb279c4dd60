// A leaf needs a real string, so in growing text it is given just the part around it.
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

interface PartLocal extends Local {
  /** The state that the last leaf ran on. */
  part?: State | undefined;
}

/** A leaf that looks at the end of a part, where the text goes on, throws that part. */
function partAt(state: State, at: number, ahead: number): State {
  const start = Math.max(0, at - SHOWN_BEHIND);
  let end = Math.min(state.length, at + ahead);
  if (end < state.length) end += characterLength(state, end - 1) - 1;
  const text = sliceOf(state, start, end) as string;
  const part = shiftedState(state, text, start);
  part.monitor = textMonitor(text, (need) => {
    if (end < state.length) throw part;
    state.monitor!.reachedEnd(need && { ...need, length: start + need.length });
  });
  return part;
}

function onGrowingText(leaf: CoreParser): CoreParser {
  const { run } = leaf;
  return runAs(leaf, (state, at, keep) => {
    if (!passOf(state)) return run(state, at, keep);
    const local: PartLocal = state.local;
    for (let ahead = AHEAD, { part } = local; ; ahead *= 4, part = undefined) {
      let offset = part ? state.base + at - part.base : -1;
      // It must show all that a pattern may look back at.
      if (!part || offset < Math.min(at, SHOWN_BEHIND) || offset > part.length) {
        part = local.part = partAt(state, at, ahead);
        offset = state.base + at - part.base;
      }
      part.furthest = -1;
      part.trail = state.trail;
      try {
        const value = run(part, offset, keep);
        carryBack(part, state);
        return value;
      } catch (thrown) {
        if (thrown !== part) throw thrown;
      }
    }
  });
}

/** For passes over a `GrowingText`. */
export const growingTextCopyOf = /* @__PURE__ */ copiesWith({ runLeaf: onGrowingText });
