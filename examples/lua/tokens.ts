import { keyword, regexp, string, type Parser } from "pipeparse";
import {
  declares,
  label,
  lexeme,
  map,
  named,
  notFollowedBy,
  refers,
  sepBy1,
} from "pipeparse/combinators";
import { space } from "./space.js";
import type { Identifier } from "./tree.js";

// prettier-ignore
const KEYWORDS = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
] as const;

/** What would make a symbol the start of something longer: `==`, `::`, `[[` or a comment, say. */
const LONGER: Record<string, RegExp> = {
  "=": /=/,
  ":": /:/,
  "[": /[[=]/,
  "-": /-/,
  ".": /[.\d]/,
  "..": /\./,
};

export const token = lexeme(space);

export function symbol<S extends string>(text: S) {
  const longer = LONGER[text];
  return token(longer ? string(text).pipe(notFollowedBy(longer)) : string(text));
}

export const word = <S extends (typeof KEYWORDS)[number]>(text: S) =>
  token(keyword(text, { word: /\w/ }));

export const name: Parser<Identifier> = token(
  regexp(new RegExp(`(?!(?:${KEYWORDS.join("|")})\\b)[A-Za-z_]\\w*`)).pipe(
    map((name): Identifier => ({ type: "Identifier", name })),
    label("name"),
    named("Name"),
  ),
);

/** In `local x = x`, the second is an earlier `x`. */
export const localName = name.pipe(declares("variable", { visible: "afterRule" }));
export const localNames = localName.pipe(sepBy1(symbol(",")));

/** A name that no declaration is in sight of is a global. */
export const variable = name.pipe(refers("variable", "parameter", "function"));
