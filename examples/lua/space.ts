import { alt, regexp, seq, type Parser } from "pipeparse";
import { hidden, many, tryMap } from "pipeparse/combinators";

/** The text from `[[` to `]]`, or from `[==[` to `]==]` with any one number of `=`. */
export function longBrackets(what: "string" | "comment"): Parser<string> {
  const unclosed = regexp(/\[=*\[/).pipe(
    tryMap((_, reject) => reject({ message: `unclosed long ${what}`, code: `unclosed-${what}` })),
  );
  return alt(/\[(=*)\[[^]*?\]\1\]/, unclosed);
}

const lineComment = /--(?!\[=*\[)[^\r\n]*/;
const longComment = seq("--", longBrackets("comment").pipe(hidden()));

export const space = alt(/[ \t\n\v\f\r]+/, lineComment, longComment).pipe(hidden(), many());
