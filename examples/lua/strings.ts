// A Lua string is bytes. In its value, an escape gives one character for each byte, and any other
// character stands for itself: read a file as Latin-1, and the value is exactly Lua's bytes.
import { alt, regexp, seq, type Parser } from "pipeparse";
import { combine, hidden, highlight, label, many, map, must, named } from "pipeparse/combinators";
import { longBrackets } from "./space.js";
import { token } from "./tokens.js";
import type { StringLiteral } from "./tree.js";

/** A part of a string: as it is written, and what it means. */
interface Piece {
  raw: string;
  value: string;
}

const meaning = (decode: (raw: string) => string) =>
  map((raw: string): Piece => ({ raw, value: decode(raw) }));

/** Unlike `TextEncoder`, Lua encodes a surrogate as it does any other number. */
function utf8(code: number): string {
  const tail = (shift: number) => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x80) return String.fromCharCode(code);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
}

const codePoint = (raw: string) => parseInt(raw.slice("u{".length), 16);
const tooLarge = (raw: string) => ({ message: `\\${raw} is too large`, code: "invalid-escape" });

// prettier-ignore
const CONTROLS: Record<string, string> = {
  a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
};

const afterBackslash = alt(
  regexp(/[abfnrtv\\"']/).pipe(meaning((raw) => CONTROLS[raw] ?? raw)),
  regexp(/\r\n?|\n\r?/).pipe(meaning(() => "\n")),
  regexp(/z[ \t\n\v\f\r]*/).pipe(meaning(() => "")),
  regexp(/x[\da-fA-F]{2}/).pipe(meaning((raw) => String.fromCharCode(parseInt(raw.slice(1), 16)))),
  regexp(/\d{1,3}/).pipe(
    must((raw) => Number(raw) <= 0xff, tooLarge),
    meaning((raw) => String.fromCharCode(Number(raw))),
  ),
  regexp(/u\{[\da-fA-F]+\}/).pipe(
    must((raw) => codePoint(raw) <= 0x10ffff, tooLarge),
    meaning((raw) => utf8(codePoint(raw))),
  ),
).pipe(label("escape sequence"));

const escape = seq("\\", afterBackslash).pipe(
  combine((backslash, { raw, value }): Piece => ({ raw: backslash + raw, value })),
);

function shortString(quote: string): Parser<StringLiteral> {
  const plain = regexp(new RegExp(`[^${quote}\\\\\\r\\n]+`)).pipe(meaning((raw) => raw));
  return seq(quote, alt(plain, escape).pipe(hidden(), many()), quote).pipe(
    combine((open, pieces, close): StringLiteral => ({
      type: "StringLiteral",
      value: pieces.map(({ value }) => value).join(""),
      raw: open + pieces.map(({ raw }) => raw).join("") + close,
    })),
  );
}

/** A line break at the start is dropped. The others stay as they are written, as in luaparse. */
const longString = longBrackets("string").pipe(
  map((raw): StringLiteral => {
    const bracket = raw.indexOf("[", 1) + 1;
    const value = raw.slice(bracket, -bracket).replace(/^(?:\r\n?|\n\r?)/, "");
    return { type: "StringLiteral", value, raw };
  }),
);

export const literalString: Parser<StringLiteral> = token(
  alt(shortString('"'), shortString("'"), longString).pipe(
    label("string"),
    highlight("string"),
    named("String"),
  ),
);
