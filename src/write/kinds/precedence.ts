// Writes an expression without recursion, so that a chain of any length takes no stack.
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { yieldsTo } from "../../combinators/precedence/operators.js";
import type { Callback, CoreParser } from "../../core/node.js";
import { isStackOverflow } from "../../core/stack.js";
import { same } from "../equal.js";
import { FOREIGN, noProgress, tooDeep } from "../fault.js";
import { abandon } from "../memory.js";
import type { Output } from "../output.js";
import { admits, dropped, type Entry, type Linker, type Part, type Write } from "../part.js";
import { ANY } from "../values.js";
import {
  AFTER,
  BEFORE,
  needsParentheses,
  weigh,
  type Binding,
  type Grouping,
} from "./parentheses.js";

interface Operator extends Binding {
  readonly split: Callback;
  /** Absent where what it builds is changed afterwards. */
  readonly build: Callback | undefined;
  readonly part: Part;
}

interface Expression extends Grouping<Expression> {
  readonly value: unknown;
  readonly parent: Expression | undefined;
  readonly depth: number;
  /** An ancestor at a depth that is a power of two. A cycle sooner or later comes back to one. */
  readonly anchor: Expression | undefined;
  operator: Operator | undefined;
  /** The arguments of that operator's callback. */
  operands: readonly unknown[];
  left: Expression | undefined;
  right: Expression | undefined;
}

/** Bounds a `split` that makes new operands for ever. */
const MAX_CHAIN = 1_048_576;

const symbolIndex = ({ fixity }: Binding): number => (fixity === "prefix" ? 0 : 1);

/** The arguments from which an operator builds a value. A `split` that throws has refused it. */
function operandsOf(operator: Operator, value: unknown): readonly unknown[] | undefined {
  const { split, build, part } = operator;
  try {
    const operands = split(value) as readonly unknown[] | undefined;
    if (!Array.isArray(operands) || !admits(part, operands[symbolIndex(operator)]))
      return undefined;
    return !build || same(value, build(...(operands as unknown[]))) ? operands : undefined;
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    return undefined;
  }
}

function canWrite(out: Output, { write }: Part, value: unknown): boolean {
  const { length, tail, work } = out;
  const changes = out.journal.length;
  out.choosing++;
  const written = write(out, value);
  out.choosing--;
  out.rewind(length, changes, tail);
  abandon(out, work);
  return written;
}

/** Finds a node's operator. Several may share one `split`, and then their own parsers decide. */
function classify(out: Output, node: Expression, operators: readonly Operator[]): void {
  for (const operator of operators) {
    const operands = operandsOf(operator, node.value);
    if (!operands) continue;
    if (
      node.operator &&
      canWrite(out, node.operator.part, node.operands[symbolIndex(node.operator)])
    )
      return;
    node.operator = operator;
    node.operands = operands;
  }
}

function expressionOf(
  value: unknown,
  parent?: Expression,
  before?: Binding,
  after?: Binding,
): Expression {
  const depth = parent ? parent.depth + 1 : 0;
  const anchor = depth & (depth - 1) ? parent!.anchor : parent;
  return {
    value,
    parent,
    depth,
    anchor,
    before,
    after,
    operator: undefined,
    operands: [],
    left: undefined,
    right: undefined,
    costs: [],
  };
}

/** Passes a node's fault on through its parents, up to `top`. */
function failFrom(out: Output, node: Expression, top: Expression): false {
  for (; node !== top; node = node.parent!) {
    const { operands, left } = node.parent!;
    out.within(operands, node === left ? 0 : operands.length - 1, node.value, 0);
  }
  return false;
}

/** Splits a value down to its atoms, and weighs each node. */
function unfold(out: Output, value: unknown, operators: readonly Operator[]): Expression | false {
  const root = expressionOf(value);
  const nodes: Expression[] = [];
  for (let pending = [root], node; (node = pending.pop()); nodes.push(node)) {
    if (node.depth > MAX_CHAIN || (node.anchor && Object.is(node.anchor.value, node.value)))
      return out.halt(node.value, tooDeep) || failFrom(out, node, root);
    classify(out, node, operators);
    const { operator, operands, before, after } = node;
    if (!operator) continue;
    if (operator.fixity !== "prefix")
      pending.push((node.left = expressionOf(operands[0], node, before, operator)));
    if (operator.fixity !== "postfix")
      pending.push((node.right = expressionOf(operands.at(-1), node, operator, after)));
  }
  nodes.reverse().forEach(weigh);
  return root;
}

/** Stands for the sides of a task that is a node's operator alone. */
const SYMBOL = -1;

function writeTree(out: Output, top: Expression, atom: Write, slot: number): boolean {
  const tasks: [Expression, number][] = [[top, 0]];
  for (let task; (task = tasks.pop());) {
    const [node, sides] = task;
    const { operator, operands, left, right, value } = node;
    if (sides === SYMBOL) {
      const index = symbolIndex(operator!);
      if (!operator!.part.write(out, operands[index]))
        return out.within(operands, index, operands[index], 0) || failFrom(out, node, top);
    } else if (!operator || needsParentheses(node, sides)) {
      // The atom's parentheses lead back to this table, which then finds the node here.
      out.active[slot] = node;
      if (!atom(out, value) || !out.passes(value)) return failFrom(out, node, top);
      out.active[slot] = undefined;
    } else {
      if (right) tasks.push([right, sides | BEFORE]);
      tasks.push([node, SYMBOL]);
      if (left) tasks.push([left, sides | AFTER]);
    }
  }
  return true;
}

/** With `spanned`, each child has a span put on its value, and each result is changed by `mapSpan`. */
export function tablePart(node: PrecedenceNode, linker: Linker, spanned: boolean): Part {
  const partOf = (child: CoreParser): Part =>
    linker.part(spanned ? child.node.children[0]! : child, true);
  const atom = partOf(node.children[0]!);
  const operators = node.operators.flatMap((operator, i): Operator[] => {
    const { fixity, level, build, split } = operator;
    if (!split) return [];
    const part = partOf(node.children[i + 1]!);
    return [
      {
        fixity,
        level,
        yieldsTo: yieldsTo(fixity, level),
        split: split as Callback,
        build: spanned ? undefined : build,
        part,
      },
    ];
  });
  const slot = linker.slot();
  const write: Write = (out, value) => {
    const outer = out.active[slot] as Expression | undefined;
    const isEnclosed = outer !== undefined && Object.is(outer.value, value);
    if (isEnclosed && !outer.operator) return out.refuse(value, noProgress, FOREIGN);
    out.active[slot] = undefined;
    const top = isEnclosed ? outer : unfold(out, value, operators);
    const written = top && writeTree(out, top, atom.write, slot);
    out.active[slot] = outer;
    return written;
  };
  return { write, sorts: operators.length ? ANY : atom.sorts };
}

export const precedencePart: Entry<PrecedenceNode> = ({ node }, linker, keep) =>
  keep ? tablePart(node, linker, false) : dropped(linker.part(node.children[0]!, false).write);
