// The kernel's climber, written out for a table with no empty or tying operators in a grammar with
// no variables. Operators are numbers, and the top one of those that wait is kept in locals.
import type { Guard } from "../../analysis/openings.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { operatorsOf, type TableOperator } from "../../combinators/precedence/operators.js";
import { BE_EMPTY, STOP } from "../../core/abilities.js";
import type { CoreParser } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import { overlap } from "../../regexp/ranges.js";
import type { Context, Program, Target } from "../context.js";
import { closeCase, closePrediction, openCase, openPrediction, recordSkipped } from "./predict.js";
import { braced, closeBody, emitTry, openBody, savePlace, yieldValue } from "./steps.js";

/** Whether no operator of a table can be empty, and no postfix one can tie with an infix one. */
export function isPlainTable(
  { children, operators }: PrecedenceNode,
  { can, guardOf }: Program,
): boolean {
  const parsers = children.slice(1);
  const guardsOf = (fixity: string): (Guard | undefined)[] =>
    parsers.filter((_, index) => operators[index]!.fixity.startsWith(fixity)).map(guardOf);
  const infixes = guardsOf("infix");
  return (
    parsers.every((parser) => !(can(parser) & BE_EMPTY)) &&
    guardsOf("postfix").every((postfix) =>
      infixes.every((infix) => postfix && infix && !overlap(postfix.starts, infix.starts)),
    )
  );
}

/**
 * Where a later operator may commit, gives the statement by which this one, once it has matched,
 * forgets what it expected on its way, as it does in the kernel's reader.
 */
export function saveForLaterCommit(
  context: Context,
  parsers: readonly CoreParser[],
  index: number,
  start: string,
): string | undefined {
  const { program } = context;
  const own = program.guardOf(parsers[index]!);
  const mayRunToo = (later: CoreParser): boolean => {
    const guard = program.guardOf(later);
    return !own || !guard || overlap(own.starts, guard.starts);
  };
  if (!parsers.slice(index + 1).some((later) => program.can(later) & STOP && mayRunToo(later)))
    return undefined;
  const { furthest, failure } = savePlace(context);
  return `if (state.furthest >= ${start}) ${program.names.helper("forgetUpTo")}(state, at - 1, ${furthest}, ${failure});`;
}

/** Reads the longest operator into `op`, `opValue` and `opEnd`. If there is none, `op` is -1. */
function emitRead(
  context: Context,
  parsers: readonly CoreParser[],
  firstNumber: number,
  fail: string,
): void {
  const { code, program } = context;
  const start = code.save("start", "at");
  code.line("op = -1;");
  code.line("opEnd = at;");
  const prediction = openPrediction(context, parsers, start);
  parsers.forEach((parser, index) => {
    const next = openCase(prediction, index);
    const value = code.declare("operator");
    const forget = saveForLaterCommit(context, parsers, index, start);
    emitTry(context, parser, value, next);
    code.line(forget && `if (at >= 0) ${forget}`);
    code.line(`if (at > opEnd) (op = ${firstNumber + index}), (opValue = ${value}), (opEnd = at);`);
    if (program.can(parser) & STOP)
      code.line(
        `if (at < ${FAILED}) ${braced(recordSkipped(prediction, index), `break ${fail};`)}`,
      );
    code.line(`at = ${start};`);
    closeCase(prediction, index);
  });
  closePrediction(prediction);
  const skipped = recordSkipped(prediction, parsers.length);
  code.line(skipped && `if (op < 0) ${skipped}`);
}

/** Declares a function that applies an operator, with a call site for each callback. */
function addApply(
  { names }: Program,
  table: CoreParser,
  operators: readonly TableOperator[],
): string {
  const cases = operators.map(({ fixity, index }, op) => {
    const args =
      fixity === "prefix"
        ? "value, right"
        : fixity === "postfix"
          ? "left, value"
          : "left, value, right";
    return `    case ${op}: return ${names.field(table, `operators[${index}].build`, fixity)}(${args});\n`;
  });
  return names.constant(
    "apply",
    `(op, left, value, right) => {\n  switch (op) {\n${cases.join("")}  }\n}`,
  );
}

function emitClimber(
  context: Context,
  table: CoreParser,
  node: PrecedenceNode,
  target: Target,
): void {
  const { code, program } = context;
  const prefix = operatorsOf(node, true);
  const suffix = operatorsOf(node, false);
  const operators = [...suffix.operators, ...prefix.operators];
  const apply = addApply(program, table, operators);
  const levels = program.names.literal(
    "levels",
    operators.map(({ level }) => level),
  );
  const yields = program.names.literal(
    "yieldsTo",
    operators.map(({ yieldsTo }) => yieldsTo),
  );
  const isOneOf = (fixity: string): string =>
    operators
      .flatMap((operator, op) => (operator.fixity === fixity ? `op === ${op}` : []))
      .join(" || ");
  const waiting = "{ op: top, value: topValue, left: topLeft, below }";
  const emitApplyUpTo = (op?: string): void =>
    code.block(`while (top >= 0${op ? ` && ${yields}[top] <= ${levels}[${op}]` : ""})`, () => {
      code.line(`operand = ${apply}(top, topLeft, topValue, operand);`);
      code.line("if (below === undefined) top = -1;");
      code.line(
        "else (top = below.op), (topValue = below.value), (topLeft = below.left), (below = below.below);",
      );
    });
  const emitWait = (op: string, value: string, left: string): void => {
    code.line(`if (top >= 0) below = ${waiting};`);
    code.line(`(top = ${op}), (topValue = ${value}), (topLeft = ${left});`);
  };

  code.line("let operand, top = -1, topValue, topLeft, below;");
  code.line("let op, opValue, opEnd, infix = -1, infixValue, infixStart;");
  code.block("expression: for (;;)", () => {
    code.line("let prefixes, atom;");
    if (prefix.parsers.length) {
      code.block("for (;;)", () => {
        emitRead(context, prefix.parsers, suffix.parsers.length, target.fail);
        code.line("if (op < 0) break;");
        code.line("prefixes = { op, value: opValue, left: at, below: prefixes };");
        code.line("at = opEnd;");
      });
    }
    code.block("for (;;)", () => {
      emitTry(context, node.children[0]!, "atom");
      code.line(`if (at !== ${FAILED} || prefixes === undefined) break;`);
      code.line("(at = prefixes.left), (prefixes = prefixes.below);");
    });
    code.block("if (at < 0)", () => {
      code.line(`if (at !== ${FAILED} || infix < 0) break ${target.fail};`);
      code.line("at = infixStart;");
      code.line("break;");
    });
    code.block("if (infix >= 0)", () => {
      emitApplyUpTo("infix");
      emitWait("infix", "infixValue", "operand");
    });
    if (prefix.parsers.length) {
      // They are turned round, from innermost first to outermost first.
      code.line("let outermost;");
      code.block("while (prefixes !== undefined)", () => {
        code.line("const outer = prefixes.below;");
        code.line("(prefixes.below = outermost), (outermost = prefixes), (prefixes = outer);");
      });
      code.block(
        "for (prefixes = outermost; prefixes !== undefined; prefixes = prefixes.below)",
        () => emitWait("prefixes.op", "prefixes.value", "undefined"),
      );
    }
    code.line("operand = atom;");
    code.block("for (;;)", () => {
      emitRead(context, suffix.parsers, 0, target.fail);
      code.line("if (op < 0) break expression;");
      code.line(`if (!(${isOneOf("postfix") || "false"})) break;`);
      emitApplyUpTo("op");
      code.line(`operand = ${apply}(op, operand, opValue, undefined);`);
      code.line("at = opEnd;");
    });
    if (isOneOf("infixNone")) {
      code.block(`if ((${isOneOf("infixNone")}) && top >= 0)`, () => {
        code.line(`let earlier = ${waiting};`);
        code.line(
          `while (earlier && ${yields}[earlier.op] <= ${levels}[op]) earlier = earlier.below;`,
        );
        const refuse = `${program.names.field(table, "helpers.refuseChain")}(state, at, opEnd);`;
        code.line(
          `if (earlier && ${levels}[earlier.op] === ${levels}[op]) ${braced(refuse, "break;")}`,
        );
      });
    }
    code.line("(infix = op), (infixValue = opValue), (infixStart = at), (at = opEnd);");
  });
  emitApplyUpTo();
  yieldValue(context, target, "operand");
}

/** Adds a function for the table, so that its locals may have plain names, and gives its name. */
export function addPlainTable(program: Program, table: CoreParser, node: PrecedenceNode): string {
  return program.addFunction("expression", (context) => {
    const target = openBody(context, true);
    emitClimber(context, table, node, target);
    closeBody(context, target);
  });
}
