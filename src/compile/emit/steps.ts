// Small pieces of code that several emitters write.
import { record } from "../../core/failure.js";
import type { Kernel } from "../../core/node.js";
import { FAILED, TEXT, type Failure } from "../../core/state.js";
import type { Ranges } from "../analysis/ranges.js";
import { stringLiteral } from "../code.js";
import type { Context, Program, Target } from "../context.js";
import { failureField, variablesField } from "../runtime.js";

/** An expression for any value of the grammar's. */
export function valueOf(program: Program, value: unknown): string {
  if (typeof value === "string" && value.length < 100) return stringLiteral(value);
  return value === undefined || value === null || typeof value === "boolean"
    ? String(value)
    : program.data("value", value);
}

/** Assigns the value, if anybody reads it. */
export function yieldValue({ code }: Context, { value }: Target, expression: string): void {
  code.line(value && `${value} = ${expression};`);
}

/** Makes a call in any case, and assigns its result if anybody reads it. */
export function yieldCall({ code }: Context, { value }: Target, call: string): void {
  code.line(value ? `${value} = ${call};` : call + ";");
}

export function emitFailure(
  { code, program }: Context,
  failure: Failure,
  { fail }: Target,
  at = "at",
): void {
  code.line(
    `${program.data("record", record)}(state, ${at}, ${program.data("expected", failure)});`,
  );
  code.line(`at = ${FAILED};`);
  code.line(`break ${fail};`);
}

/** Calls a `Run`, by its name in the code. */
export function emitCall(context: Context, run: string, target: Target, passKeep = true): void {
  yieldCall(context, target, `${run}(state, at${passKeep ? `, ${!!target.value}` : ""})`);
  context.code.line(`if ((at = state.end) < 0) break ${target.fail};`);
}

/** Runs a parser through its closure. */
export function emitClosure(context: Context, parser: Kernel, target: Target): void {
  const { node } = parser;
  emitCall(
    context,
    context.program.data(("name" in node && node.name) || node.kind, parser.run),
    target,
  );
}

/** Runs a parser and goes on either way. After a failure, `at` is its code. */
export function emitTry(context: Context, parser: Kernel, value?: string): void {
  context.code.labelled("attempt", (fail) => context.emit(parser, { value, fail }));
}

/** Saves the variables, and gives the statement that restores them. */
export function saveVariables({ code, program }: Context): string | false {
  return (
    program.layout.hasVariables &&
    `${variablesField()} = ${code.save("variables", variablesField())};`
  );
}

/** Saves the furthest failure, and gives the names of its offset and of itself. */
export function saveFailure({ code }: Context): [far: string, failure: string] {
  return [code.save("far", "state.far"), code.save("failure", failureField())];
}

/** The unit at an offset that is inside the input. */
export function unitAt({ kind }: Program, at: string): string {
  return kind === TEXT ? `input.charCodeAt(${at})` : `input[${at}]`;
}

/** The unit at an offset, or -1 at the end. */
export function peek(program: Program, at: string): string {
  return `${at} < length ? ${unitAt(program, at)} : -1`;
}

/** Beyond this, a table is quicker than comparisons. */
const MAX_COMPARED = 4;

/** An expression that tells whether the variable `unit` is in a set. */
export function inRanges(program: Program, ranges: Ranges, unit: string): string {
  const compare = (parts: Ranges): string =>
    parts
      .map(([low, high]) => {
        if (low === high) return `${unit} === ${low}`;
        return high === 0xffff ? `${unit} >= ${low}` : `(${unit} >= ${low} && ${unit} <= ${high})`;
      })
      // Letters and spaces come after punctuation and controls, and are more common.
      .reverse()
      .join(" || ") || "false";
  if (ranges.length <= MAX_COMPARED) return compare(ranges);
  const table = new Uint8Array(128);
  for (const [low, high] of ranges) table.fill(1, low, high + 1);
  const beyond = compare(ranges.filter((range) => range[1] > 127));
  return `${unit} >>> 7 ? ${beyond} : ${program.data("table", table)}[${unit}] === 1`;
}

/** Makes a parser's code the whole body of a function that behaves as a `Run`. */
export function emitAsBody({ code }: Context, keep: boolean, emit: (target: Target) => void): void {
  const value = keep ? code.declare("result") : undefined;
  code.labelled("parse", (fail) => emit({ value, fail }));
  code.line("state.end = at;");
  code.line(value && `return ${value};`);
}
