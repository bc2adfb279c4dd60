import { binary, call, LEVELS, name, number, unary } from "./language.js";

const LOOSEST = LEVELS.length - 1;
const NO_OPERATOR = LEVELS.length;

let text = "";
let at = 0;
// The binary operator at `at`, read once after each operand.
let operator = "";
let level = NO_OPERATOR;

export function parse(input) {
  text = input;
  at = 0;
  const statements = [];
  while (skipSpace() !== -1) {
    statements.push(expression(LOOSEST));
    expect(0x3b);
  }
  return statements;
}

function fail(expected) {
  throw new SyntaxError(`expected ${expected} at offset ${at}`);
}

/** Reading past the end would give NaN, and make the engine recompile each read for that case. */
const codeAt = (i) => (i < text.length ? text.charCodeAt(i) : -1);
const isDigit = (code) => code >= 0x30 && code <= 0x39;
const isLetter = (code) =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;

/** Moves to the next character that is not space, and gives its code. */
function skipSpace() {
  let code = codeAt(at);
  while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) code = codeAt(++at);
  return code;
}

function expect(code) {
  if (skipSpace() !== code) fail(`"${String.fromCharCode(code)}"`);
  at++;
}

function expression(loosest) {
  let left = operand();
  peekOperator();
  while (level <= loosest) {
    const op = operator;
    at += op.length;
    left = binary(left, op, expression(level === 0 ? 0 : level - 1));
  }
  return left;
}

function found(spelling, itsLevel) {
  operator = spelling;
  level = itsLevel;
}

function peekOperator() {
  const first = skipSpace();
  const second = codeAt(at + 1);
  level = NO_OPERATOR;
  switch (first) {
    case 0x2a:
      return second === 0x2a ? found("**", 0) : found("*", 1);
    case 0x2f:
      return found("/", 1);
    case 0x25:
      return found("%", 1);
    case 0x2b:
      return found("+", 2);
    case 0x2d:
      return found("-", 2);
    case 0x3c:
      return second === 0x3c ? found("<<", 3) : found(second === 0x3d ? "<=" : "<", 4);
    case 0x3e:
      return second === 0x3e ? found(">>", 3) : found(second === 0x3d ? ">=" : ">", 4);
    case 0x3d:
      return second === 0x3d && found("==", 5);
    case 0x21:
      return second === 0x3d && found("!=", 5);
    case 0x26:
      return second === 0x26 && found("&&", 6);
    case 0x7c:
      return second === 0x7c && found("||", 7);
  }
}

function operand() {
  const code = skipSpace();
  if (code === 0x2d || code === 0x21) {
    at++;
    return unary(code === 0x2d ? "-" : "!", operand());
  }
  let tree = primary(code);
  while (skipSpace() === 0x28) tree = call(tree, argumentList());
  return tree;
}

function primary(first) {
  const start = at;
  let i = start + 1;
  if (isLetter(first)) {
    let code = codeAt(i);
    while (isLetter(code) || isDigit(code)) code = codeAt(++i);
    at = i;
    return name(text.slice(start, i));
  }
  if (isDigit(first)) {
    while (isDigit(codeAt(i))) i++;
    if (codeAt(i) === 0x2e && isDigit(codeAt(i + 1))) {
      i += 2;
      while (isDigit(codeAt(i))) i++;
    }
    at = i;
    return number(text.slice(start, i));
  }
  if (first !== 0x28) fail("an operand");
  at++;
  const inner = expression(LOOSEST);
  expect(0x29);
  return inner;
}

function argumentList() {
  const args = [];
  at++;
  if (skipSpace() !== 0x29) {
    args.push(expression(LOOSEST));
    while (skipSpace() === 0x2c) {
      at++;
      args.push(expression(LOOSEST));
    }
  }
  expect(0x29);
  return args;
}
