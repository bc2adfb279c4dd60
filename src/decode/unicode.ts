import { concat, type Codec } from "./codec.js";
import { formOf, validEnd } from "./forms.js";
import { converterOf, readerOf } from "./whole.js";

/** Where the last character of well-formed UTF-8 starts. */
function lastUtf8Start(bytes: Uint8Array): number {
  let at = Math.max(bytes.length - 1, 0);
  while (at > 0 && at > bytes.length - 4 && (bytes[at]! & 0xc0) === 0x80) at--;
  return at;
}

/** A codec for `utf-8`, or for `utf-16` or `utf-32` with `le` or `be`. */
export function unicodeCodec(encoding: string): Codec {
  const form = formOf(encoding);

  /** The whole, valid characters that some bytes start with. */
  const validStart = (bytes: Uint8Array): { text: string; end: number } => {
    if (encoding === "utf-8") {
      // The host checks UTF-8 far faster, so all of it is walked only once that has failed.
      const end = validEnd(form, bytes, lastUtf8Start(bytes));
      const text = readerOf(encoding)(bytes.subarray(0, end));
      if (text !== undefined) return { text, end };
    }
    const end = validEnd(form, bytes, 0);
    return { text: converterOf(encoding)(bytes.subarray(0, end)), end };
  };

  let held: Uint8Array = new Uint8Array();
  let offset = 0;
  return (chunk, last) => {
    const bytes = concat(held, chunk);
    const { text, end } = validStart(bytes);
    offset += end;
    const length = end < bytes.length ? form.measure(bytes, end) : 0;
    // A copy, as the caller may fill its buffer again.
    held = new Uint8Array(bytes.subarray(end, end + Math.abs(length)));
    if (!length || (length > 0 && !last)) return { text };
    return { text, invalid: { offset, bytes: [...held], truncated: length > 0 } };
  };
}
