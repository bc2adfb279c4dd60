import { alt, regexp, string } from "pipeparse";
import {
  between,
  hidden,
  highlight,
  join,
  many,
  map,
  notFollowedBy,
  to,
  tryMap,
} from "pipeparse/combinators";

const ESCAPES = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** As in JSON, a character past U+FFFF may be written as its two surrogates. */
const escapedPair = regexp(/\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}/).pipe(
  map((text) => String.fromCharCode(parseInt(text.slice(2, 6), 16), parseInt(text.slice(8), 16))),
);

const escapedUnicode = regexp(/\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]{1,8}\})/).pipe(
  tryMap((text, reject) => {
    const code = parseInt(text.replace(/[\\u{}]/g, ""), 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
    return reject({ message: `${text} is not a Unicode scalar value`, code: "invalid-escape" });
  }),
);

const badEscape = regexp(/\\(?:u\{?[\da-fA-F]{0,3}|[!-~])?/).pipe(
  tryMap((text, reject) => reject({ message: `invalid escape ${text}`, code: "invalid-escape" })),
);

const escape = alt(
  ...Object.entries(ESCAPES).map(([letter, meaning]) => string("\\" + letter).pipe(to(meaning))),
  escapedPair,
  escapedUnicode,
  badEscape,
);

/** Half of a pair is no character, so the patterns for text leave surrogates to this one. */
const surrogatePair = /[\ud800-\udbff][\udc00-\udfff]/;

export const quotedString = alt(/[^"\\\r\n\ud800-\udfff]+/, surrogatePair, escape).pipe(
  hidden(),
  many(),
  join(),
  between(string('"').pipe(notFollowedBy('""')), '"'),
  highlight("string"),
);

/** Takes off the indentation that the lines after the first share, and blank lines at each end. */
function dedent(raw: string): string {
  const lines = raw.split(/\r\n?|\n/);
  let shared = Infinity;
  let first = lines.length;
  let last = 0;
  lines.forEach((line, index) => {
    const indent = line.search(/[^ \t]/);
    if (indent < 0) return;
    if (index > 0) shared = Math.min(shared, indent);
    first = Math.min(first, index);
    last = index;
  });
  return lines
    .slice(first, last + 1)
    .map((line, index) => (first + index > 0 ? line.slice(shared) : line))
    .join("\n");
}

export const blockString = alt(
  /[^"\\\ud800-\udfff]+/,
  surrogatePair,
  string('\\"""').pipe(to('"""')),
  /\\|"(?!"")/,
).pipe(hidden(), many(), join(), between('"""'), map(dedent), highlight("string"));
