import { abort, decode, ParseError, type ParseOptions, type ParseResult } from "pipeparse";
import { toml } from "./grammar.js";
import type { TomlTable } from "./values.js";

/** By the first bytes, in hex: a byte-order mark, or the zeros of an ASCII character. */
const OTHER_ENCODINGS: [RegExp, string][] = [
  [/^(?:0000feff|000000(?!00)..)/, "UTF-32BE"],
  [/^(?:fffe|(?!00)..00)0000/, "UTF-32LE"],
  [/^(?:feff|00(?!00)..(?:00|$))/, "UTF-16BE"],
  [/^(?:fffe|(?!00)..00(?:..00|$))/, "UTF-16LE"],
];

/**
 * The text of a TOML file, without its byte-order mark. Anything but UTF-8 throws a `ParseError`,
 * whose span counts bytes.
 */
export function decodeToml(bytes: Uint8Array): string {
  const head = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0"));
  const other = OTHER_ENCODINGS.find(([start]) => start.test(head.join("")));
  if (other) abort(`TOML must be UTF-8, but this is ${other[1]}`).parseOrThrow(bytes);
  return decode(bytes);
}

/** Parses the bytes of a TOML file. A wrong encoding is a failure like any other. */
export function parseTomlBytes(
  bytes: Uint8Array,
  options: Pick<ParseOptions, "source" | "maxDepth"> = {},
): ParseResult<TomlTable> {
  try {
    // Decoding took the byte-order mark, so a second one is an error.
    return toml.parse(decodeToml(bytes), { ...options, keepBom: true });
  } catch (thrown) {
    const cause = thrown instanceof ParseError && thrown.errors[0];
    if (!cause) throw thrown;
    const { source } = options;
    const error = source ? { ...cause, span: { ...cause.span, source } } : cause;
    return { ok: false, error, errors: [error] };
  }
}
