import type { More } from "../core/state.js";
import type { Chunk } from "./chunks.js";
import { endTest } from "./patterns/reach.js";

/** Thrown to stop an attempt whose result could depend on input that has not arrived. */
export const STARVED = "pipeparse: the stream needs more input";

function textHook(text: string): More {
  const touchesEnd = endTest(text);
  const { length } = text;
  return (reading, at = length) => {
    if (
      typeof reading === "string"
        ? at + reading.length > length && reading.startsWith(text.slice(at))
        : !reading || touchesEnd(reading as RegExp, at)
    ) {
      throw STARVED;
    }
  };
}

function bytesHook(bytes: Uint8Array): More {
  const { length } = bytes;
  return (reading, at = length) => {
    const literal = reading as Uint8Array | undefined;
    if (literal) {
      if (at + literal.length <= length) return;
      for (let i = at; i < length; i++) if (bytes[i] !== literal[i - at]) return;
    }
    throw STARVED;
  };
}

/** The `more` hook for a buffer that further input may follow. */
export function moreHook(buffer: Chunk): More {
  return typeof buffer === "string" ? textHook(buffer) : bytesHook(buffer);
}
