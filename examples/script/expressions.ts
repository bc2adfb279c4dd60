import {
  alt,
  decimal,
  ignore,
  keyword,
  lazy,
  quoted,
  seq,
  stringFrom,
  type Parser,
} from "pipeparse";
import {
  between,
  infixLeft,
  infixNone,
  infixRight,
  label,
  map,
  mapSpan,
  named,
  next,
  postfix,
  precedence,
  prefix,
  sepBy,
  to,
} from "pipeparse/combinators";
import { name, symbol, token, word, type Token } from "./tokens.js";
import { across, type Expression } from "./tree.js";

const inner = lazy(() => expression);
const items = inner.pipe(sepBy(symbol(","), { trailing: true }));

const constant = alt(
  decimal({ sign: false }),
  quoted(),
  keyword("true").pipe(to(true)),
  keyword("false").pipe(to(false)),
  keyword("nil").pipe(to(null)),
);

const atom: Parser<Expression> = alt(
  token(constant).pipe(map(({ value, span }): Expression => ({ type: "literal", value, span }))),
  name,
  inner.pipe(
    between(symbol("("), symbol(")")),
    mapSpan((inner, span): Expression => ({ type: "group", inner, span }), { trim: true }),
  ),
  items.pipe(
    between(symbol("["), symbol("]")),
    mapSpan((items, span): Expression => ({ type: "list", items, span }), { trim: true }),
  ),
).pipe(label("expression"));

function unary(operator: Token<string>, operand: Expression): Expression {
  return { type: "unary", operator: operator.value, operand, span: across(operator, operand) };
}

function binary(left: Expression, operator: Token<string>, right: Expression): Expression {
  return { type: "binary", operator: operator.value, left, right, span: across(left, right) };
}

// Labels keep an error to "expected expression" or "expected operator", not a list of twenty.
const starter = label("expression");
const operator = label("operator");
const operators = (...texts: string[]) => token(stringFrom(...texts)).pipe(operator);

const call = postfix(
  seq(ignore(symbol("(")), items, symbol(")")).pipe(operator, named("Arguments")),
  (callee: Expression, [values, close]): Expression => ({
    type: "call",
    callee,
    arguments: values,
    span: across(callee, close),
  }),
);

const index = postfix(
  seq(ignore(symbol("[")), inner, symbol("]")).pipe(operator, named("Index")),
  (target: Expression, [index, close]): Expression => ({
    type: "index",
    target,
    index,
    span: across(target, close),
  }),
);

const member = postfix(
  symbol(".").pipe(next(name), operator, named("Member")),
  (target: Expression, member): Expression => ({
    type: "member",
    target,
    member,
    span: across(target, member),
  }),
);

export const expression: Parser<Expression> = atom.pipe(
  precedence([
    [call, index, member],
    [infixRight(operators("**"), binary)],
    [prefix(symbol("-").pipe(starter), unary)],
    [infixLeft(operators("*", "/", "%"), binary)],
    [infixLeft(operators("+", "-"), binary)],
    [infixNone(operators("==", "!=", "<", "<=", ">", ">="), binary)],
    [prefix(word("not").pipe(starter), unary)],
    [infixLeft(word("and").pipe(operator), binary)],
    [infixLeft(word("or").pipe(operator), binary)],
  ]),
  named("Expression"),
);
