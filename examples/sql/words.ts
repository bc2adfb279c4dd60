// The small parsers that expressions and statements share.
import { alt, type InputOf, type Parser } from "pipeparse";
import { between, hidden, map, optional, sepBy1, to, tryMap } from "pipeparse/combinators";
import { token } from "./tokens.js";

export type Tokens = InputOf<ReturnType<typeof token>>;
export type Sql<T> = Parser<T, Tokens>;
export type Kind = Tokens[number]["kind"];

export const parenthesized = between(token("("), token(")"));
export const commaSeparated = sepBy1(token(","));

/** Whether a keyword is there. */
export const flag = (kind: Kind): Sql<boolean> => token(kind).pipe(to(true), optional(false));

/** Inside quotes, a quote is written twice. */
const unquote = (text: string, quote: string): string =>
  text[0] === quote ? text.slice(1, -1).replaceAll(quote + quote, quote) : text;

const unclosed = token("unclosed").pipe(
  hidden(),
  tryMap((_, reject) => reject("this quote is never closed")),
);

export const name = alt(token("name"), unclosed).pipe(map(({ text }) => unquote(text, '"')));

export const string = token("string").pipe(map(({ text }) => unquote(text, "'")));

/** An integer that a `number` would round is a `bigint`. */
export const number = token("number").pipe(
  map(({ text }) => (/^\d+$/.test(text) && !Number.isSafeInteger(+text) ? BigInt(text) : +text)),
);
