// program    = (expression ";")*
// expression = operand (binary-operator operand)*, grouped by LEVELS
// operand    = ("-" | "!")* primary ("(" (expression ("," expression)*)? ")")*
// primary    = NUMBER | NAME | "(" expression ")"

export const NUMBER = /\d+(?:\.\d+)?/;
export const NAME = /[A-Za-z_]\w*/;

/** The binary operators, tightest first. `**` groups to the right, and the rest to the left. */
export const LEVELS = [
  ["**"],
  ["*", "/", "%"],
  ["+", "-"],
  ["<<", ">>"],
  ["<=", ">=", "<", ">"],
  ["==", "!="],
  ["&&"],
  ["||"],
];

/** A pattern for any of the operators, longest first. */
export function patternOf(operators) {
  const longestFirst = operators.toSorted((a, b) => b.length - a.length);
  return new RegExp(longestFirst.map((op) => op.replace(/[*+|/]/g, "\\$&")).join("|"));
}

export const number = (digits) => ({ type: "number", value: Number(digits) });
export const name = (text) => ({ type: "name", name: text });
export const call = (callee, args) => ({ type: "call", callee, args });
export const unary = (op, operand) => ({ type: "unary", op, operand });
export const binary = (left, op, right) => ({ type: "binary", op, left, right });
