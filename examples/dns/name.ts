// A domain name is a run of labels. It ends with a zero, or with a pointer to the rest of it.
// A label may hold any bytes, so its text has the escapes of RFC 1035 and RFC 4343: `\.` for a dot,
// `\\` for a backslash, and `\233` for a byte. UTF-8, which multicast DNS uses, stays as it is.
import { alt, lazy, lookahead, seq, type Parser, type Reject } from "pipeparse";
import { atOffset, byte, byteWhere, encoded, takeBytes, uint } from "pipeparse/binary";
import { map, mapBoth, must, named, next, to } from "pipeparse/combinators";

export type Binary<T> = Parser<T, Uint8Array>;

/** With the lengths of its labels and the last zero, such a name takes 255 bytes. */
const MAX_LENGTH = 253;

const [DOT, BACKSLASH] = [0x2e, 0x5c];

function escapeText(text: string): string {
  // Hardly any label has either, and so short a loop spares it the call of a pattern.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT || code === BACKSLASH) return text.replace(/[.\\]/g, "\\$&");
  }
  return text;
}

const unescapeText = (text: string) => (text.includes("\\") ? text.replace(/\\(.)/g, "$1") : text);

const escapeByte = (byte: number) =>
  byte > 0x20 && byte < 0x7f
    ? escapeText(String.fromCharCode(byte))
    : `\\${String(byte).padStart(3, "0")}`;

const unescapeBytes = (text: string) =>
  Uint8Array.from(text.matchAll(/\\(\d{3})|\\?([^])/g), ([, code, char = ""]) =>
    code ? Number(code) : char.charCodeAt(0),
  );

/** The first label of a name, and the rest. */
function splitLabel(text: string, reject: Reject) {
  if (typeof text !== "string") return reject("a name must be a string");
  let at = 0;
  while (at < text.length && text.charCodeAt(at) !== DOT)
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  const parts: [string, string] = [text.slice(0, at), text.slice(at + 1)];
  return parts;
}

const utf8 = new TextEncoder();

/** An escape stands for one byte, and a UTF-16 unit for three at most, so few names need counting. */
const fits = (text: string) =>
  text.length * 3 <= MAX_LENGTH ||
  utf8.encode(text.replace(/\\(?:\d{3}|.)/g, "_")).length <= MAX_LENGTH;

const size = byteWhere((length) => length > 0 && length < 64, "label");

const label = alt(
  encoded(size).pipe(mapBoth(escapeText, unescapeText)),
  takeBytes(size).pipe(mapBoth((bytes) => Array.from(bytes, escapeByte).join(""), unescapeBytes)),
).pipe(named("Label"));

/** Two set bits, and an offset from the start of the message. A writer passes this over. */
const pointer = lookahead(byteWhere((first) => first >= 0xc0, "pointer")).pipe(
  next(uint(16)),
  map((bits) => bits & 0x3fff),
  named("Pointer"),
);

const labels: Binary<string> = lazy(() =>
  alt(
    byte(0).pipe(to("")),
    seq(label, labels).pipe(
      mapBoth(([first, rest]) => (rest ? `${first}.${rest}` : first), splitLabel),
    ),
    labels.pipe(atOffset(pointer)),
  ),
).pipe(named("Labels"));

export const name = labels.pipe(
  must(fits, "a name cannot be longer than 255 bytes"),
  mapBoth(
    (text) => text || ".",
    (text) => (text === "." ? "" : text),
  ),
  named("Name"),
);
