import type { Problem } from "../core/codes.js";
import { ParseError } from "../core/errors.js";
import { hexByte } from "../core/quote.js";
import type { Position, Span } from "../core/results.js";
import type { Invalid } from "./codec.js";

/** Why input that was only presumed to be UTF-8 is not. `head` is its start, before the error. */
export function likelyCause(head: number[], { bytes, truncated }: Invalid): string {
  const start = String.fromCharCode(...head, ...bytes);
  if (start.startsWith("\x1f\x8b")) return "this looks like gzip data, not text";
  if (start.startsWith("PK\x03\x04")) return "this looks like a zip file (such as .xlsx), not text";
  const zeroSides = new Set(head.flatMap((byte, at) => (byte ? [] : [at % 2])));
  if (zeroSides.size > 1) return "this looks like binary data, not text";
  if (zeroSides.size) return "this may be UTF-16 without a byte-order mark; save it as UTF-8";
  const cut = truncated ? "is cut short, or " : "";
  return `the text ${cut}may be in another encoding, such as Windows-1252; save it as UTF-8`;
}

/** An error on some bytes of the input. Like all bytes, they count as one line. */
export function errorOnBytes(
  { code, message }: Problem,
  { offset, bytes }: Omit<Invalid, "truncated">,
  source?: string,
): ParseError {
  const at = (offset: number): Position => ({ offset, line: 1, column: offset + 1 });
  const span: Span = { start: at(offset), end: at(offset + bytes.length) };
  if (source) span.source = source;
  const found = bytes.map(hexByte).join(" ");
  return new ParseError([
    { kind: "syntax", message, expected: [], found, span, context: [], code },
  ]);
}
