import { alt, lazy, stringFrom, type Parser } from "pipeparse";
import {
  between,
  infixLeft,
  infixNone,
  infixRight,
  label,
  map,
  postfix,
  precedence,
  prefix,
  sepBy,
  type PrecedenceOperator,
} from "pipeparse/combinators";
import { check, num, octet, str } from "../support.js";

const arithmetic = num.pipe(
  precedence([
    [postfix("%", (x, op) => (check(op).is<"%">(true), x / 100))],
    [infixRight("**", (a, _, b) => a ** b)],
    [prefix(/-/, (op, x) => (check(op).is<string>(true), -x))],
    [infixLeft(stringFrom("+", "-"), (a, op, b) => (check(op).is<"+" | "-">(true), a + b))],
    [infixNone("<", (a, _, b) => (check(a).is<number>(true), +(a < b)))],
  ]),
);
check(arithmetic).yields<number>(true);
check(octet.pipe(precedence([[infixLeft(octet, (a, op, b) => a + op + b)]]))).yields<
  number,
  Uint8Array
>(true);
check(num.pipe(precedence([]))).yields<number>(true);

type Leaf = { kind: "leaf"; value: number };
type Expr =
  | Leaf
  | { kind: "negate"; operand: Expr }
  | { kind: "call"; callee: Expr; args: Expr[] }
  | { kind: "binary"; op: "+" | "*"; left: Expr; right: Expr };
declare const leaf: Parser<Leaf>;
const binary = (left: Expr, op: "+" | "*", right: Expr): Expr => ({
  kind: "binary",
  op,
  left,
  right,
});

// The atom is narrower than the tree. The tree's type comes from an annotation,
const annotated: Parser<Expr> = leaf.pipe(
  precedence([
    [
      postfix(lazy(() => annotated).pipe(sepBy(","), between("(", ")")), (callee, args) => ({
        kind: "call",
        callee,
        args,
      })),
    ],
    [prefix("-", (_, operand) => (check(operand).is<Expr>(true), { kind: "negate", operand }))],
    [infixLeft("+", (left, op, right) => ({ kind: "binary", op, left, right }))],
  ]),
);
// from a type argument,
const explicit = leaf.pipe(
  precedence<Expr>([
    [prefix("-", (_, operand) => ({ kind: "negate", operand }))],
    [infixLeft("+", (left, op, right) => ({ kind: "binary", op, left, right }))],
  ]),
  label("expression"),
);
check(explicit).yields<Expr>(true);
// from the builders,
check(leaf.pipe(precedence([[infixLeft("*", binary)], [infixLeft("+", binary)]]))).yields<Expr>(
  true,
);
// or from an atom that includes the tree in brackets.
const atom = alt(leaf, annotated.pipe(between("(", ")")));
check(
  atom.pipe(
    precedence([
      [prefix("-", (_, operand) => ({ kind: "negate", operand }))],
      [infixLeft("+", binary)],
    ]),
  ),
).yields<Expr>(true);

const sum: PrecedenceOperator<Expr>[] = [
  infixLeft("+", (left, op, right) => ({ kind: "binary", op, left, right })),
];
check(leaf.pipe(precedence([sum]))).yields<Expr>(true);

// @ts-expect-error: the atom is no expression
str.pipe(precedence([sum]));
// @ts-expect-error: the builder does not take this operator
infixLeft("-", binary);
// @ts-expect-error: the result is no number
num.pipe(precedence<number>([[infixNone("<", (a, _, b) => a < b)]]));
// @ts-expect-error: an operator on leaves would be given trees
precedence<Expr>([[prefix("-", (_, x: Leaf) => x)]]);
// @ts-expect-error: an operator on numbers would be given strings
num.pipe(precedence([[prefix("-", (_, x: number) => -x)], [prefix("$", (_, x: string) => x)]]));
// @ts-expect-error: a level is an array
precedence(sum);

const folded = <T>(operand: Parser<T>, add: (a: T, b: T) => T): Parser<T> =>
  operand.pipe(precedence([[infixLeft("+", (a, _, b) => add(a, b))]]));
