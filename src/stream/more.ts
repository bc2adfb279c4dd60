import type { More } from "../core/state.js";
import type { Chunk } from "./chunks.js";
import { mustConsume } from "./streamable.js";
import { textEndTest } from "../regexp/partial/text-end.js";

/** Thrown to stop an attempt whose result could depend on input that has not arrived. */
export const STARVED = "pipeparse: the stream needs more input";

/** Hears of the pattern that is about to stop an attempt. */
export type Notice = (regexp: RegExp, at: number) => void;

function textHook(text: string, notice: Notice): More {
  const touchesEnd = textEndTest(text);
  return (reading, at) => {
    if (!touchesEnd(reading, at)) return;
    if (typeof reading === "object") notice(reading as RegExp, at!);
    throw STARVED;
  };
}

function bytesHook(bytes: Uint8Array): More {
  const { length } = bytes;
  return (reading, at = length) => {
    const literal = reading as Uint8Array | string | undefined;
    if (literal) {
      if (at + literal.length <= length) return;
      for (let i = at; i < length; i++) {
        // `ascii` reads its literals from the bytes.
        const unit = typeof literal === "string" ? literal.charCodeAt(i - at) : literal[i - at];
        if (bytes[i] !== unit) return;
      }
    }
    throw STARVED;
  };
}

/** The `more` hook for a buffer that further input may follow. */
export function moreHook(buffer: Chunk, notice: Notice): More {
  const more = typeof buffer === "string" ? textHook(buffer, notice) : bytesHook(buffer);
  more.mustConsume = mustConsume;
  return more;
}
