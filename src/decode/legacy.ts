import type { Codec, DecodedChunk } from "./codec.js";
import { hostDecoder, inPlainBuffer } from "./host.js";

/** The most bytes in one character of a legacy encoding. */
const LONGEST = 4;

/** Anything but a `TypeError`, such as a stack overflow, says nothing about the bytes. */
function rethrowUnlessTypeError(error: unknown): void {
  if ((error as Error).name !== "TypeError") throw error;
}

/**
 * A codec for any other encoding that `standardName` gives. `TextDecoder` does not say where it failed,
 * and cannot be rewound, so a second one follows one chunk behind and retraces a bad one by the byte.
 */
export function legacyCodec(encoding: string): Codec {
  const ahead = hostDecoder(encoding, { fatal: true })!;
  const behind = hostDecoder(encoding, { fatal: true })!;
  // Without this, Node 20 reads windows-1252 as Latin-1, and loses the euro sign.
  const streaming = { stream: true };
  let offset = 0;
  /** The bytes since the last whole character. */
  let open: number[] = [];

  const step = (byte: number): string => {
    const text = behind.decode(Uint8Array.of(byte), streaming);
    offset++;
    open = text ? [] : [...open.slice(1 - LONGEST), byte];
    return text;
  };

  const catchUp = (chunk: Uint8Array): void => {
    const bulk = Math.max(chunk.length - LONGEST, 0);
    behind.decode(chunk.subarray(0, bulk), streaming);
    offset += bulk;
    chunk.subarray(bulk).forEach(step);
  };

  /** Finds the invalid bytes of a chunk that was refused, if there are any. */
  const retrace = (chunk: Uint8Array, last: boolean): DecodedChunk | undefined => {
    let text = "";
    let at = 0;
    try {
      for (; at < chunk.length; at++) text += step(chunk[at]!);
      if (last) behind.decode();
      return undefined;
    } catch (error) {
      rethrowUnlessTypeError(error);
    }
    const bytes = open.length ? open : [...chunk.subarray(at, at + 1)];
    return {
      text,
      invalid: { offset: offset - open.length, bytes, truncated: at === chunk.length },
    };
  };

  return (given, last) => {
    // A decoder that has thrown has lost its place, so it gets no second try with a copy.
    const chunk = inPlainBuffer(given);
    let text: string;
    try {
      text = ahead.decode(chunk, streaming) + (last ? ahead.decode() : "");
    } catch (error) {
      rethrowUnlessTypeError(error);
      const decoded = retrace(chunk, last);
      if (!decoded) throw error;
      return decoded;
    }
    if (!last) catchUp(chunk);
    return { text };
  };
}
