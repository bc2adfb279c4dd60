import { alt, lazy, seq, seqObj, succeed } from "pipeparse";
import {
  between,
  combine,
  infixLeft,
  label,
  many,
  many1,
  map,
  named,
  next,
  optional,
  precedence,
  prefix,
  sepBy,
  sepBy1,
  skip,
  to,
} from "pipeparse/combinators";
import { token } from "./tokens.js";
import type { Expression, Select } from "./tree.js";
import {
  commaSeparated,
  flag,
  name,
  number,
  parenthesized,
  string,
  type Kind,
  type Sql,
} from "./words.js";

const unary = (operator: string, operand: Expression): Expression => ({
  type: "unary",
  operator,
  operand,
});

const binary = (left: Expression, operator: string, right: Expression): Expression => ({
  type: "binary",
  operator,
  left,
  right,
});

const oneOf = (...kinds: Kind[]): Sql<string> =>
  alt(...kinds.map(token)).pipe(map(({ kind }) => kind));
const infix = (...kinds: Kind[]): Sql<string> => oneOf(...kinds).pipe(label("operator"));
const leading = (...kinds: Kind[]): Sql<string> => oneOf(...kinds).pipe(label("expression"));

const literal = alt(
  number,
  string,
  token("TRUE").pipe(to(true)),
  token("FALSE").pipe(to(false)),
  token("NULL").pipe(to(null)),
).pipe(
  map((value): Expression => ({ type: "literal", value })),
  named("Literal"),
);

const column = name.pipe(
  sepBy1(token(".")),
  map((path): Expression => ({ type: "column", path })),
  named("Path"),
);

/** `*`, or `table.*`. */
export const star = name.pipe(
  skip(token(".")),
  many(),
  skip(token("*")),
  map((path): Expression => ({ type: "star", path })),
  named("Star"),
);

/** Expressions, whose subqueries `select` reads. */
export function expressionOver(select: Sql<Select>): Sql<Expression> {
  const expression: Sql<Expression> = lazy(() => logic).pipe(named("Expression"));
  const after = (keyword: Kind): Sql<Expression> => token(keyword).pipe(next(expression));

  const call = seqObj(
    ["type", succeed("call")],
    ["name", name],
    token("("),
    ["distinct", flag("DISTINCT")],
    ["arguments", alt(seq(star), expression.pipe(sepBy(token(","))))],
    token(")"),
  ).pipe(named("Call"));

  const conditional = seqObj(
    ["type", token("CASE").pipe(to("case"))],
    ["operand", expression.pipe(optional(null))],
    ["branches", seqObj(["when", after("WHEN")], ["result", after("THEN")]).pipe(many1())],
    ["otherwise", after("ELSE").pipe(optional(null))],
    token("END"),
  ).pipe(named("Case"));

  const atom: Sql<Expression> = alt(
    literal,
    call,
    column,
    conditional,
    seqObj(["type", token("EXISTS").pipe(to("exists"))], ["query", parenthesized(select)]),
    parenthesized(alt(seqObj(["type", succeed("subquery")], ["query", select]), expression)),
  ).pipe(label("expression"), named("Operand"));

  const arithmetic = atom.pipe(
    precedence([
      [prefix(leading("-", "+"), unary)],
      [infixLeft(infix("*", "/", "%"), binary)],
      [infixLeft(infix("+", "-"), binary)],
      [infixLeft(infix("||"), binary)],
    ]),
    named("Arithmetic"),
  );

  // Each of these reads what follows an operand, and yields a function of that operand.
  type Test = (operand: Expression) => Expression;
  const not = flag("NOT");
  const test = alt(
    seq(oneOf("=", "<>", "!=", "<", "<=", ">", ">="), arithmetic).pipe(
      combine(
        (operator, right): Test =>
          (left) =>
            binary(left, operator, right),
      ),
    ),
    seq(not.pipe(skip(token("LIKE"))), arithmetic).pipe(
      combine(
        (negated, right): Test =>
          (left) =>
            binary(left, negated ? "NOT LIKE" : "LIKE", right),
      ),
    ),
    not.pipe(
      between(token("IS"), token("NULL")),
      map(
        (negated): Test =>
          (operand) =>
            unary(negated ? "IS NOT NULL" : "IS NULL", operand),
      ),
    ),
    seqObj(["negated", not], token("BETWEEN"), ["low", arithmetic], token("AND"), [
      "high",
      arithmetic,
    ]).pipe(map((range): Test => (operand) => ({ type: "between", operand, ...range }))),
    seqObj(["negated", not], token("IN"), [
      "values",
      parenthesized(alt(select, commaSeparated(expression))),
    ]).pipe(map((list): Test => (operand) => ({ type: "in", operand, ...list }))),
  ).pipe(label("operator"), named("Comparison"));

  const logic = seq(arithmetic, test.pipe(optional())).pipe(
    combine((operand, apply) => (apply ? apply(operand) : operand)),
    precedence([
      [prefix(leading("NOT"), unary)],
      [infixLeft(infix("AND"), binary)],
      [infixLeft(infix("OR"), binary)],
    ]),
  );

  return expression;
}
