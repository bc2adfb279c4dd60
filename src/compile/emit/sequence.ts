import type { SequenceNode } from "../../core/node.js";
import { stringLiteral } from "../code.js";
import type { Context, Target } from "../context.js";
import { emitFields } from "./fields.js";
import { yieldValue } from "./steps.js";

function emitParts(
  context: Context,
  { children }: SequenceNode,
  values: readonly (string | undefined)[],
  { fail, next }: Target,
): void {
  for (let from = 0; from < children.length;) {
    let to = from;
    while (children[to]?.node.kind === "field") to++;
    if (to > from) emitFields(context, children.slice(from, to), values.slice(from, to), fail);
    else
      context.emit(children[to++]!, { value: values[from], fail, next: from ? undefined : next });
    from = to;
  }
}

/** Runs a sequence, and gives the variables that hold its kept values. */
export function emitKeptParts(context: Context, node: SequenceNode, target: Target): string[] {
  const values = node.kept.map((kept) => (kept ? context.code.declare("part") : undefined));
  emitParts(context, node, values, target);
  return values.filter((value) => value !== undefined);
}

function emitLexeme(context: Context, { children }: SequenceNode, target: Target): void {
  const { code, program } = context;
  context.emit(children[0]!, target);
  const start = code.save("space", "at");
  context.emit(children[1]!, { value: undefined, fail: target.fail, next: undefined });
  code.line(
    `if (state.trimming && at > ${start}) state.trail = ${program.names.helper("withSpace")}(state.trail, ${start}, at);`,
  );
}

export function emitSequence(context: Context, node: SequenceNode, target: Target): void {
  const { shape, kept } = node;
  // A grammar that may trim a span counts as one with variables.
  if (node.lexeme && context.program.hasVariables) return emitLexeme(context, node, target);
  if (shape === "single" || !target.value) {
    return emitParts(
      context,
      node,
      kept.map((keep) => (keep ? target.value : undefined)),
      target,
    );
  }
  const values = emitKeptParts(context, node, target);
  if (shape === "tuple") return yieldValue(context, target, `[${values.join(", ")}]`);
  // Only as a computed key is `__proto__` an own property.
  const keys = shape.map((key) => (key === "__proto__" ? '["__proto__"]' : stringLiteral(key)));
  yieldValue(
    context,
    target,
    `{ ${keys.map((key, index) => `${key}: ${values[index]}`).join(", ")} }`,
  );
}
