import type { Diagnostic, Position, Span } from "pipeparse";
import type { Input, Options } from "../grammar.js";
import type { Note } from "./notes.js";

export type Locate = (start: number, end: number) => Span;

export function visible(text: string): string {
  const escape = (char: string) => {
    const hex = char.codePointAt(0).toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
  };
  const unseen = (char: string) => char !== " " && /[\p{C}\p{Z}\p{DI}]/u.test(char);
  return [...text].map((char) => (unseen(char) ? escape(char) : char)).join("");
}

export const quote = (text: string) => visible(JSON.stringify(text));

export const hex = (byte: number) => "0x" + byte.toString(16).padStart(2, "0");

export const skipsBom = (input: Input, { keepBom }: Options) =>
  typeof input === "string" && input.startsWith("\ufeff") && !keepBom;

export function locator(input: Input, options: Options): Locate {
  const position = (offset: number): Position => {
    let line = 1;
    let column = skipsBom(input, options) ? 0 : 1;
    for (let i = 0; i < offset; i++) {
      const endsLine = input[i] === "\n" || (input[i] === "\r" && input[i + 1] !== "\n");
      if (typeof input === "string" && endsLine) [line, column] = [line + 1, 1];
      else column++;
    }
    return { offset, line, column };
  };
  const { source } = options;
  return (start, end) => ({
    start: position(start),
    end: position(end),
    ...(source && { source }),
  });
}

/** What stands at an offset, and how many units it takes. */
function standing(input: Input, at: number): { found: string; length: number } {
  if (at >= input.length) return { found: "end of input", length: 0 };
  if (input instanceof Uint8Array) return { found: hex(input[at]), length: 1 };
  if (typeof input !== "string") {
    const item = input[at]?.text ?? input[at];
    return { found: typeof item === "string" ? quote(item) : String(item), length: 1 };
  }
  const chars = [...input.slice(at)];
  const end = [...chars, " "].findIndex((char) => !/[\p{L}\p{M}\p{Nd}_]/u.test(char));
  const word = chars.slice(0, Math.min(end || 1, 40)).join("");
  return { found: quote(word), length: word.length };
}

function listOf(names: string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
}

/** The code of each of the library's own messages, by words that no grammar here uses. */
const CODES = {
  "bad-count": /^a count of .* is negative/,
  "count-too-large": /^a count of .* can supply/,
  "too-deep": /^nested too deeply/,
  "varint-too-wide": /^varint does not fit/,
  "unknown-tag": /^unknown \S+ /,
  "bad-offset": /^an offset of/,
  "unsafe-integer": /^(integer|varint) is too large/,
  "number-too-large": /^number is too large/,
  "unclosed-string": /^unclosed string/,
  "control-character": /^control character/,
  "invalid-escape": /^invalid escape/,
  "unclosed-comment": /^unclosed comment/,
  "chained-operator": /cannot be chained; use parentheses$/,
  "unexpected-indent": /^unexpected indentation/,
  "unmatched-dedent": /^dedent does not match/,
  "mixed-indentation": /^indentation mixes/,
  "invalid-encoding": /^text is not valid/,
};

function codeOf(message = "") {
  const code = Object.keys(CODES).find((code) => CODES[code].test(message));
  return code && { code };
}

/** `halted` is for an abort or a limit, which has only a position and is shown on the word there. */
export function diagnose(note: Note, input: Input, locate: Locate, halted = false): Diagnostic {
  const at = note.span?.start.offset ?? note.rank;
  const here = standing(input, at);
  const found = note.found ?? here.found;
  const expected = [...new Set(note.expected)].sort();
  const onWord = !note.span || (halted && note.span.end.offset === at);
  return {
    kind: note.kind ?? "syntax",
    message:
      note.message ??
      (expected.length ? `expected ${listOf(expected)}, found ${found}` : `unexpected ${found}`),
    expected,
    found,
    span: onWord ? locate(at, at + here.length) : note.span,
    context: note.context,
    ...codeOf(note.message),
  };
}
