// A calculator: `math.parseOrThrow("2 * (3 + 4) ^ 2")` is 98.
import { alt, decimal, lazy, optWhitespace, type Parser } from "pipeparse";
import {
  between,
  infixLeft,
  infixRight,
  lexeme,
  named,
  next,
  precedence,
  prefix,
} from "pipeparse/combinators";

const token = lexeme(optWhitespace());

const atom: Parser<number> = alt(
  token(decimal({ sign: false })).pipe(named("Number")),
  lazy(() => expression).pipe(between(token("("), token(")")), named("Group")),
);

const expression = atom.pipe(
  precedence([
    [infixRight(token("^"), (a, _, b) => a ** b)],
    [prefix(token("-"), (_, x) => -x)],
    [infixLeft(token("*"), (a, _, b) => a * b), infixLeft(token("/"), (a, _, b) => a / b)],
    [infixLeft(token("+"), (a, _, b) => a + b), infixLeft(token("-"), (a, _, b) => a - b)],
  ]),
  named("Expression"),
);

export const math = optWhitespace().pipe(next(expression));
