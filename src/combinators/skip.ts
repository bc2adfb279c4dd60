import { tokenMaker } from "./lexeme/token.js";
import { enclosed, pick } from "../core/kinds/sequence/sequence.js";
import { asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type {
  AnyParserLike,
  InputOf,
  Joinable,
  KeepOperator,
  NotAStep,
  OneKind,
  Parser,
  ValueOf,
} from "../core/types.js";

/**
 * Matches this parser and then another, and keeps the other's value.
 *
 * @example
 * string("$").pipe(next(integer())).parseOrThrow("$5"); // => 5
 */
export function next<P extends AnyParserLike>(
  this: NotAStep,
  second: P,
): <I>(parser: Joinable<unknown, I, InputOf<P>>) => Parser<ValueOf<P>, I & InputOf<P>> {
  const after = toParser(second);
  return (parser) => pick([asParser(parser), after], 1);
}

/**
 * Matches this parser and then another, and keeps this one's value.
 *
 * @example
 * integer().pipe(skip("%")).parseOrThrow("5%"); // => 5
 */
export function skip<P extends AnyParserLike>(this: NotAStep, second: P): KeepOperator<InputOf<P>> {
  const after = toParser(second);
  return (parser) => pick([asParser(parser), after], 0);
}

/**
 * Matches `open`, this parser, then `close`, and keeps the middle value. `close` defaults to `open`.
 *
 * @example
 * integer().pipe(between("(", ")")).parseOrThrow("(7)"); // => 7
 */
export function between<Open extends AnyParserLike, Close extends AnyParserLike = never>(
  this: NotAStep,
  open: Open & OneKind<InputOf<Open | Close>>,
  close?: Close,
): KeepOperator<InputOf<Open | Close>> {
  const before = toParser(open);
  const after = toParser(close ?? before);
  return (parser) => enclosed(before, asParser(parser), after);
}

/**
 * Makes tokens that skip the space after them. Unlike `skip`, it also takes a string or a pattern.
 *
 * @example
 * const token = lexeme(trivia());
 * integer().pipe(token, sepBy(token(","))).parseOrThrow("1 , 2 "); // => [1, 2]
 */
export function lexeme<Space extends AnyParserLike>(
  space: Space,
): <P extends AnyParserLike>(
  parser: P & OneKind<InputOf<P | Space>>,
) => Parser<ValueOf<P>, InputOf<P | Space>> {
  const token = tokenMaker(toParser(space));
  return (parser) => token(toParser(parser));
}
