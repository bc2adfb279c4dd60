import { climber } from "../../combinators/precedence/climber.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { offer, operatorsOf } from "../../combinators/precedence/operators.js";
import type { CoreParser } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import type { Context, Program, Target } from "../context.js";
import { addPlainTable, isPlainTable, saveForLaterCommit } from "./plain-table.js";
import { closeCase, closePrediction, openCase, openPrediction, recordSkipped } from "./predict.js";
import { braced, emitRun } from "./steps.js";

/** Adds a function that reads the longest operator, as a `OperatorReader` of the kernel does. */
function addReader(program: Program, node: PrecedenceNode, prefix: boolean): string {
  const { operators, parsers } = operatorsOf(node, prefix);
  if (!operators.length) return "undefined";
  return program.addFunction(prefix ? "prefixOperator" : "operator", (context) => {
    const { code } = context;
    const start = code.save("start", "at");
    const before = code.save("trail", "state.trail");
    const best = code.declare("best");
    const prediction = openPrediction(context, parsers, start);
    parsers.forEach((parser, index) => {
      const next = openCase(prediction, index);
      const value = code.declare("operator");
      code.line(`at = ${start};`);
      const forget = saveForLaterCommit(context, parsers, index, start);
      context.emit(parser, { value, fail: code.openLabelled("attempt"), next });
      code.line(forget);
      const operator = program.data("operator", operators[index]);
      code.line(
        `${best} = ${program.data("offer", offer)}(state, ${best}, ${operator}, ${value}, ${start}, at, ${before});`,
      );
      code.close();
      code.line(
        `if (at < ${FAILED}) ${braced(recordSkipped(prediction, index), "state.end = at; return;")}`,
      );
      code.line(program.hasVariables && `state.trail = ${before};`);
      closeCase(prediction, index);
    });
    closePrediction(prediction);
    const skipped = recordSkipped(prediction, parsers.length);
    code.line(skipped && `if (${best} === undefined || ${best}.end === ${start}) ${skipped}`);
    code.line(`state.end = ${start};`);
    code.line(`return ${best};`);
  });
}

/** Unless the table is plain, the kernel's climber groups, with generated code for the atom and the operators. */
export function emitPrecedence(
  context: Context,
  parser: CoreParser,
  node: PrecedenceNode,
  target: Target,
): void {
  const { program } = context;
  const run = program.once(parser, () => {
    if (!program.hasVariables && isPlainTable(node, program)) return addPlainTable(program, node);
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
  emitRun(context, parser, run, target);
}
