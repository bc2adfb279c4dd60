// Tree builders for the peers, which have no operator table of their own.
import { binary, call, LEVELS } from "./language.js";

export function foldCalls(callee, argumentLists) {
  for (let i = 0; i < argumentLists.length; i++) callee = call(callee, argumentLists[i]);
  return callee;
}

/** Joins an operand and the `[operator, operand]` pairs after it, from the left. */
export function foldLeft(left, pairs) {
  for (let i = 0; i < pairs.length; i++) left = binary(left, pairs[i][0], pairs[i][1]);
  return left;
}

const levelOf = new Map(LEVELS.flatMap((operators, level) => operators.map((op) => [op, level])));
let next = 0;

function climb(left, pairs, loosest) {
  while (next < pairs.length) {
    const pair = pairs[next];
    const level = levelOf.get(pair[0]);
    if (level > loosest) break;
    next++;
    left = binary(left, pair[0], climb(pair[1], pairs, Math.max(level - 1, 0)));
  }
  return left;
}

/** Joins an operand and pairs with operators of any level, by precedence climbing. */
export function foldByPrecedence(left, pairs) {
  next = 0;
  return climb(left, pairs, LEVELS.length);
}
