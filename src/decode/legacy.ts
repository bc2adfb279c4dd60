import type { Codec } from "./codec.js";

/** The most bytes in one character of a legacy encoding. */
const LONGEST = 4;

/**
 * A codec for any other encoding that `TextDecoder` knows. That does not say where it failed, and
 * cannot be rewound, so a second decoder follows one chunk behind and retraces a bad one by the byte.
 */
export function legacyCodec(encoding: string): Codec {
  const ahead = new TextDecoder(encoding, { fatal: true });
  const behind = new TextDecoder(encoding, { fatal: true });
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

  return (chunk, last) => {
    let text = "";
    let at = 0;
    try {
      const whole = ahead.decode(chunk, streaming) + (last ? ahead.decode() : "");
      if (last) return { text: whole };
      const bulk = Math.max(chunk.length - LONGEST, 0);
      behind.decode(chunk.subarray(0, bulk), streaming);
      offset += bulk;
      chunk.subarray(bulk).forEach(step);
      return { text: whole };
    } catch {
      try {
        for (; at < chunk.length; at++) text += step(chunk[at]!);
      } catch {
        // `at` is now the byte that was refused.
      }
    }
    const bytes = open.length ? open : [...chunk.subarray(at, at + 1)];
    return {
      text,
      invalid: { offset: offset - open.length, bytes, truncated: at === chunk.length },
    };
  };
}
