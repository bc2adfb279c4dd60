import { alt, eof, regexp, seq, type Parser } from "pipeparse";
import {
  hidden,
  highlight,
  label,
  lexeme,
  many,
  named,
  optional,
  to,
  tryMap,
} from "pipeparse/combinators";

export const space = regexp(/[ \t]*/);
export const token = lexeme(space);
export const newline = regexp(/\r?\n/).pipe(to("\n"));

const loneReturn = regexp(/\r(?!\n)/).pipe(
  tryMap((_, reject) => reject("a line must end in LF or CRLF, not in CR alone")),
  hidden(),
);

function codePoint(char: string): string {
  return "U+" + char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}

/**
 * A run of the characters that `allowed` matches, or one past U+FFFF. What no string or comment may
 * hold is refused by name. Each run is bounded, because a pattern may need stack for each
 * character, and would overflow on a string of many megabytes.
 */
export function characters(allowed: RegExp, place: string): Parser<string> {
  const forbidden = regexp(/[^\t\n\r -~\x80-\ud7ff\ue000-\uffff]/).pipe(
    tryMap((char, reject) => reject(`${codePoint(char)} is not allowed in ${place}`)),
  );
  return alt(allowed, /[\ud800-\udbff][\udc00-\udfff]/, forbidden, loneReturn).pipe(hidden());
}

const comment = seq(
  "#",
  characters(/[\t -~\x80-\ud7ff\ue000-\uffff]{1,4096}/, "a comment").pipe(many()),
).pipe(highlight("comment"), named("Comment"));

/** Any spaces, comments and line breaks. */
export const gap = alt(/[ \t\n]+/, "\r\n", comment, loneReturn).pipe(hidden(), many());

export const lineEnd = seq(comment.pipe(optional()), alt(newline, eof(), loneReturn)).pipe(
  label("end of line"),
);
