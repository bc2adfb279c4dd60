import { offer, operatorsOf } from "../../core/kernel/operators.js";
import { climber } from "../../core/kernel/precedence.js";
import type { Kernel, PrecedenceNode } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import { isPlainTable } from "../analysis/table.js";
import type { Context, Program, Target } from "../context.js";
import { variablesField } from "../runtime.js";
import { emitDispatch } from "./dispatch.js";
import { addPlainTable } from "./plain-table.js";
import { emitCall } from "./steps.js";

/** Adds a function that reads the longest operator, as a `Reader` of the kernel does. */
function addReader(program: Program, node: PrecedenceNode, prefix: boolean): string {
  const { operators, parsers } = operatorsOf(node, prefix);
  if (!operators.length) return "undefined";
  return program.addFunction(prefix ? "prefixOperator" : "operator", (context) => {
    const { code } = context;
    const start = code.save("start", "at");
    const before = code.save("variables", variablesField());
    const best = code.declare("best");
    const dispatch = emitDispatch(context, parsers, start);
    dispatch.each((parser, index) => {
      const value = code.declare("operator");
      code.line(`at = ${start};`);
      code.labelled("attempt", (fail) => {
        context.emit(parser, { value, fail });
        const operator = program.data("operator", operators[index]);
        code.line(
          `${best} = ${program.data("offer", offer)}(state, ${best}, ${operator}, ${value}, ${start}, at, ${before});`,
        );
      });
      code.block(`if (at < ${FAILED})`, () => {
        code.line(dispatch.skipped(index));
        code.line("state.end = at;");
        code.line("return;");
      });
      code.line(program.layout.hasVariables && `${variablesField()} = ${before};`);
    });
    const skipped = dispatch.skipped(parsers.length);
    code.line(skipped && `if (${best} === undefined || ${best}.end === ${start}) ${skipped}`);
    code.line(`state.end = ${start};`);
    code.line(`return ${best};`);
  });
}

/** Unless the table is plain, the kernel's climber groups, with generated code for the atom and the operators. */
export function emitPrecedence(
  context: Context,
  parser: Kernel,
  node: PrecedenceNode,
  target: Target,
): void {
  const { program } = context;
  const run = program.once(parser, () => {
    const { layout, patterns, guardOf } = program;
    if (!layout.hasVariables && isPlainTable(node, patterns, guardOf))
      return addPlainTable(program, node);
    const parts = [
      program.functionOf(node.children[0]!, true),
      addReader(program, node, true),
      addReader(program, node, false),
    ];
    return program.constant(
      "expression",
      `${program.data("climber", climber)}(${parts.join(", ")})`,
    );
  });
  emitCall(context, run, target);
}
