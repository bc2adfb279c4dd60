import type { CheckMode, CoreParser, TransformNode } from "../../core/node.js";
import type { Context, Target } from "../context.js";
import { emitKeptParts } from "./sequence.js";
import { savePlace, yieldCall, yieldConstant, yieldValue } from "./steps.js";
import { sliceOf, unitAt } from "./units.js";

/** Sums the digits from `start` to `at` where they lie, which spares making a string of them. */
function emitDigits({ code, program }: Context, base: number, start: string): string {
  const sum = code.declare("sum", "0");
  code.block(`for (let i = ${start}; i < at; i++)`, () => {
    code.line(`const unit = ${unitAt(program, "i")};`);
    code.line(`${sum} = ${program.names.helper("withDigit")}(${sum}, unit, ${base});`);
  });
  code.line(`if (${unitAt(program, start)} === ${"-".charCodeAt(0)}) ${sum} = -${sum};`);
  return sum;
}

function emitCheck(
  context: Context,
  parser: CoreParser,
  node: TransformNode & CheckMode,
  fn: string,
  target: Target,
): void {
  const { code, program } = context;
  const { fail, next } = target;
  const { start, furthest, failure } = savePlace(context);
  const value = code.declare("value");
  context.emit(node.children[0]!, { value: node.base ? undefined : value, fail, next });
  if (node.base) {
    const done = code.openLabelled("integer");
    const sum = emitDigits(context, node.base, start);
    const safe = `${target.value ? `${target.value} = ${sum}; ` : ""}break ${done};`;
    code.line(`if (Number.isSafeInteger(${sum})) { ${safe} }`);
    code.line(`${value} = ${sliceOf(program, start, "at")};`);
  }
  const result = code.save("checked", `${fn}(${value}, ${program.names.field(parser, "reject")})`);
  // Only a new object can be a rejection or a promise.
  code.open(`if (typeof ${result} === "object" && ${result} !== ${value})`);
  code.line("state.end = at;");
  code.line(
    `${program.names.field(parser, "settle")}(state, ${value}, ${result}, ${start}, ${furthest}, ${failure});`,
  );
  code.line(`if ((at = state.end) < 0) break ${fail};`);
  code.close();
  yieldValue(context, target, result);
  if (node.base) code.close();
}

function emitWarning(context: Context, parser: CoreParser, fn: string, target: Target): void {
  const { code, program } = context;
  const start = code.save("start", "at");
  const value = code.declare("value");
  context.emit(parser.node.children[0]!, { ...target, value });
  const reason = code.save("reason", `${fn}(${value})`);
  code.block(`if (${reason} !== undefined)`, () => {
    code.line("state.end = at;");
    code.line(`${program.names.field(parser, "note")}(state, ${reason}, ${start});`);
    code.line(`if ((at = state.end) < 0) break ${target.fail};`);
  });
  yieldValue(context, target, value);
}

export function emitTransform(
  context: Context,
  parser: CoreParser,
  node: TransformNode,
  target: Target,
): void {
  const { code, program } = context;
  const child = node.children[0]!;
  const { fail, next } = target;
  if (node.mode === "constant") {
    context.emit(child, { value: undefined, fail, next });
    return yieldConstant(context, parser, target);
  }
  const start = ["text", "span", "offsets"].includes(node.mode) ? code.save("start", "at") : "";
  const end = node.trim ? `${program.names.helper("trimmedEnd")}(state.trail, ${start}, at)` : "at";
  code.line(node.trim && "state.trimming = true;");
  if (node.mode === "text") {
    context.emit(child, { value: undefined, fail, next });
    return yieldValue(context, target, sliceOf(program, start, end));
  }

  // Each callback has a call site of its own, so the engine can inline it.
  const fn = program.names.field(parser, "fn", node.mode);
  const parts = child.node;
  if (
    node.mode === "spread" &&
    parts.kind === "sequence" &&
    parts.shape === "tuple" &&
    !program.layout.hasOwnFunction(child)
  ) {
    return yieldCall(context, target, `${fn}(${emitKeptParts(context, parts, target).join(", ")})`);
  }
  if (node.mode === "check") return emitCheck(context, parser, node, fn, target);
  if (node.mode === "warn") return emitWarning(context, parser, fn, target);
  const value = code.declare("value");
  context.emit(child, { value, fail, next });
  if (node.mode === "offsets") {
    const to = code.save("end", end);
    const plain = `${fn}(${value}, state.base + ${start}, state.base + ${to})`;
    const other = `${program.names.helper("callWithSpan")}(state, ${fn}, ${value}, ${start}, ${to})`;
    return yieldCall(context, target, `state.span === state.plainSpan ? ${plain} : ${other}`);
  }
  const args = node.mode === "span" ? `${value}, state.span(${start}, ${end})` : value;
  yieldCall(context, target, `${fn}(${node.mode === "spread" ? "..." : ""}${args})`);
}
