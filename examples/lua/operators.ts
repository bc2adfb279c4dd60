import { alt, stringFrom, type Parser } from "pipeparse";
import { infixLeft, infixRight, label, precedence, prefix } from "pipeparse/combinators";
import { symbol, token, word } from "./tokens.js";
import type { Expression } from "./tree.js";

function unary(operator: string, argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument };
}

function binary(left: Expression, operator: string, right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

function logical(left: Expression, operator: string, right: Expression): Expression {
  return { type: "LogicalExpression", operator, left, right };
}

// Labels keep an error to "expected expression" or "expected operator", not a list of thirty.
const operator = label("operator");
const operators = (...texts: string[]) => token(stringFrom(...texts)).pipe(operator);
const unaryOperator = alt(word("not"), symbol("#"), symbol("-"), symbol("~"));

export function withOperators(operand: Parser<Expression>): Parser<Expression> {
  return operand.pipe(
    label("expression"),
    precedence([
      [infixRight(operators("^"), binary)],
      [prefix(unaryOperator.pipe(label("expression")), unary)],
      [infixLeft(operators("*", "/", "//", "%"), binary)],
      [infixLeft(alt(symbol("+"), symbol("-")).pipe(operator), binary)],
      [infixRight(symbol("..").pipe(operator), binary)],
      [infixLeft(operators("<<", ">>"), binary)],
      [infixLeft(operators("&"), binary)],
      [infixLeft(operators("~"), binary)],
      [infixLeft(operators("|"), binary)],
      [infixLeft(operators("<", ">", "<=", ">=", "~=", "=="), binary)],
      [infixLeft(word("and").pipe(operator), logical)],
      [infixLeft(word("or").pipe(operator), logical)],
    ]),
  );
}
