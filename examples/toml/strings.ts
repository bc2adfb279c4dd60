import { alt, eof, lookahead, regexp, seq, string, type Parser } from "pipeparse";
import {
  hidden,
  highlight,
  join,
  many,
  map,
  named,
  next,
  optional,
  to,
  tryMap,
} from "pipeparse/combinators";
import { characters, newline } from "./space.js";

const ESCAPES = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "\\": "\\" };

const unicodeEscape = regexp(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8})/).pipe(
  tryMap((text, reject) => {
    const code = parseInt(text.slice(2), 16);
    const isScalar = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    return isScalar ? String.fromCodePoint(code) : reject(`${text} is not a Unicode scalar value`);
  }),
);

const badEscape = regexp(/\\(?:u[\da-fA-F]{0,3}|U[\da-fA-F]{0,7}|[!-~])?/).pipe(
  tryMap((text, reject) => {
    if (text[1] === "u") return reject("\\u needs four hexadecimal digits");
    if (text[1] === "U") return reject("\\U needs eight hexadecimal digits");
    return reject(`invalid escape ${text}; a backslash itself is written \\\\`);
  }),
);

const escape = alt(
  ...Object.entries(ESCAPES).map(([letter, meaning]) => string("\\" + letter).pipe(to(meaning))),
  unicodeEscape,
  badEscape,
).pipe(named("Escape"));

const basicText = characters(/[\t !#-[\]-~\x80-\ud7ff\ue000-\uffff]{1,4096}/, "a string");
const literalText = characters(/[\t -&(-~\x80-\ud7ff\ue000-\uffff]{1,4096}/, "a string");

/** A backslash that ends a line hides all the space after it. */
const lineJoin = seq(/\\[ \t]*\r?\n/, alt(/[ \t\n]+/, "\r\n").pipe(hidden(), many())).pipe(to(""));

/** The text after `open`, up to `close`. Meeting `limit` first is an error on the whole string. */
function delimited(
  open: Parser<unknown>,
  piece: Parser<string>,
  close: Parser<string>,
  limit: Parser<unknown>,
): Parser<string> {
  const body = open.pipe(next(piece.pipe(hidden(), many(), join())));
  return seq(body, alt(close, lookahead(limit).pipe(to(undefined)))).pipe(
    tryMap(([text, last], reject) =>
      last === undefined ? reject("unclosed string") : text + last,
    ),
  );
}

function oneLine(quote: string, piece: Parser<string>): Parser<string> {
  const mark = string(quote).pipe(to(""));
  return delimited(mark, piece, mark, alt(newline, eof()));
}

function multiLine(quote: string, piece: Parser<string>): Parser<string> {
  const open = seq(quote.repeat(3), newline.pipe(optional()));
  const innerQuotes = new RegExp(`${quote}{1,2}(?!${quote})`);
  // Up to two quotes before the closing three still belong to the text.
  const close = regexp(new RegExp(`${quote}{3,5}`)).pipe(map((quotes) => quotes.slice(3)));
  return delimited(open, alt(piece, newline, innerQuotes), close, eof());
}

export const oneLineString = alt(
  oneLine('"', alt(basicText, escape)).pipe(named("BasicString")),
  oneLine("'", literalText).pipe(named("LiteralString")),
);

export const anyString = alt(
  multiLine('"', alt(basicText, lineJoin, escape)).pipe(named("MultilineString")),
  multiLine("'", literalText).pipe(named("MultilineLiteralString")),
  oneLineString,
).pipe(highlight("string"));
