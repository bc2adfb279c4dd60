import type { TransformNode } from "../../core/node.js";
import { BYTES } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { emitKeptParts } from "./sequence.js";
import { saveFailure, valueOf, yieldCall, yieldValue } from "./steps.js";

export function emitTransform(context: Context, node: TransformNode, target: Target): void {
  const { code, program } = context;
  const child = node.children[0]!;
  const { fail } = target;
  if (node.mode === "constant") {
    context.emit(child, { fail });
    return yieldValue(context, target, valueOf(program, node.value));
  }
  const start = node.mode === "map" || node.mode === "spread" ? "" : code.save("start", "at");
  if (node.mode === "text") {
    context.emit(child, { fail });
    return yieldValue(
      context,
      target,
      `input.${program.kind === BYTES ? "subarray" : "slice"}(${start}, at)`,
    );
  }

  // Each callback has a call site of its own, so the engine can inline it.
  const fn = program.data(String(node.fn.name || node.mode), node.fn);
  const parts = child.node;
  if (
    node.mode === "spread" &&
    parts.kind === "sequence" &&
    parts.shape === "tuple" &&
    !program.layout.hasOwnFunction(child)
  ) {
    return yieldCall(context, target, `${fn}(${emitKeptParts(context, parts, fail).join(", ")})`);
  }
  const saved = node.mode === "check" ? saveFailure(context) : [];
  const value = code.declare("value");
  context.emit(child, { value, fail });
  if (node.mode !== "check") {
    const args = { map: value, spread: "..." + value, span: `${value}, state.span(${start}, at)` };
    return yieldCall(context, target, `${fn}(${args[node.mode]})`);
  }
  code.line(`${value} = ${fn}(${value}, ${program.data("reject", node.reject)});`);
  code.line("state.end = at;");
  code.line(
    `${program.data("settle", node.settle)}(state, ${value}, ${start}, ${saved.join(", ")});`,
  );
  code.line(`if ((at = state.end) < 0) break ${fail};`);
  yieldValue(context, target, value);
}
