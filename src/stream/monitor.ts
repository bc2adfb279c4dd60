import { textMonitor } from "../core/monitors.js";
import type { Monitor, Need } from "../core/state.js";
import type { Chunk } from "./chunks.js";
import { mustConsume } from "./streamable.js";

/** Thrown to stop an attempt whose result could depend on input that has not arrived. */
export const STARVED = "pipeparse: the stream needs more input";

function bytesMonitor(bytes: Uint8Array, reachedEnd: Monitor["reachedEnd"]): Monitor {
  return {
    reachedEnd,
    // Patterns run on text, under a monitor of their own.
    triesPattern() {},
    missedLiteral(literal, at) {
      if (at + literal.length <= bytes.length) return;
      for (let i = at; i < bytes.length; i++) {
        // `ascii` reads its literals from the bytes.
        const unit = typeof literal === "string" ? literal.charCodeAt(i - at) : literal[i - at];
        if (bytes[i] !== unit) return;
      }
      reachedEnd();
    },
  };
}

/** The monitor for a buffer that further input may follow. `hear` is told why it stops an attempt. */
export function starvingMonitor(buffer: Chunk, hear?: Monitor["reachedEnd"]): Monitor {
  const starve = (need?: Need): never => {
    hear?.(need);
    throw STARVED;
  };
  const own =
    typeof buffer === "string" ? textMonitor(buffer, starve) : bytesMonitor(buffer, starve);
  own.mustConsume = mustConsume;
  return own;
}
