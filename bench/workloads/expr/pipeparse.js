import { alt, lazy, optWhitespace, regexp, stringFrom } from "pipeparse";
import {
  between,
  infixLeft,
  infixRight,
  lexeme,
  many,
  map,
  next,
  postfix,
  precedence,
  prefix,
  sepBy,
  skip,
} from "pipeparse/combinators";
import { binary, call, NAME, name, NUMBER, number, unary } from "./language.js";

export function grammar() {
  const token = lexeme(optWhitespace());
  const operator = (...spellings) => token(stringFrom(...spellings));
  const parenthesized = between(token("("), token(")"));

  const expression = lazy(() =>
    alt(
      token(regexp(NUMBER)).pipe(map(number)),
      token(regexp(NAME)).pipe(map(name)),
      expression.pipe(parenthesized),
    ).pipe(
      precedence([
        [postfix(expression.pipe(sepBy(token(",")), parenthesized), call)],
        [prefix(operator("-", "!"), unary)],
        [infixRight(token("**"), binary)],
        [infixLeft(operator("*", "/", "%"), binary)],
        [infixLeft(operator("+", "-"), binary)],
        [infixLeft(operator("<<", ">>"), binary)],
        [infixLeft(operator("<", "<=", ">", ">="), binary)],
        [infixLeft(operator("==", "!="), binary)],
        [infixLeft(token("&&"), binary)],
        [infixLeft(token("||"), binary)],
      ]),
    ),
  );
  return optWhitespace().pipe(next(expression.pipe(skip(token(";")), many())));
}
