import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { operatorsOf } from "../../combinators/precedence/operators.js";
import type { CoreParser } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import type { Context, Program, Target } from "../context.js";
import { addPlainTable, isPlainTable, saveForLaterCommit } from "./plain-table.js";
import { closeCase, closePrediction, openCase, openPrediction, recordSkipped } from "./predict.js";
import { braced, emitRun } from "./steps.js";

/** Adds a function that reads the longest operator, as an `OperatorReader` of the kernel does. */
function addReader(
  program: Program,
  table: CoreParser,
  node: PrecedenceNode,
  prefix: boolean,
): string {
  const { operators, parsers } = operatorsOf(node, prefix);
  if (!operators.length) return "undefined";
  const { names } = program;
  const live = names.constant(
    "operators",
    `${names.field(table, "helpers.operatorsOf")}(${names.parser(table)}.node, ${prefix}).operators`,
  );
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
      const operator = names.constant("operator", `${live}[${index}]`);
      code.line(
        `${best} = ${names.field(table, "helpers.offer")}(state, ${best}, ${operator}, ${value}, ${start}, at, ${before});`,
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
    if (!program.hasVariables && isPlainTable(node, program))
      return addPlainTable(program, parser, node);
    const parts = [
      program.functionOf(node.children[0]!, true),
      addReader(program, parser, node, true),
      addReader(program, parser, node, false),
    ];
    return program.names.constant(
      "expression",
      `${program.names.field(parser, "helpers.climber")}(${parts.join(", ")})`,
    );
  });
  emitRun(context, parser, run, target);
}
