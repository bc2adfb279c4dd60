import type { LookNode } from "../../core/node.js";
import { HALTED } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { failureField, muteRecovery } from "../runtime.js";
import { emitFailure, emitTry, saveFailure, saveVariables, yieldValue } from "./steps.js";

export function emitLook(context: Context, node: LookNode, target: Target): void {
  const { code } = context;
  const child = node.children[0]!;
  const start = code.save("start", "at");
  const [far, failure] = saveFailure(context);
  const restore = saveVariables(context);
  if (node.failure) {
    code.line(restore && `${context.program.data("muteRecovery", muteRecovery)}(state);`);
    emitTry(context, child);
    code.line(`if (at === ${HALTED}) break ${target.fail};`);
  } else {
    context.emit(child, target);
  }
  code.line(`state.far = ${far};`);
  code.line(`${failureField()} = ${failure};`);
  code.line(restore);
  if (node.failure) {
    code.block("if (at >= 0)", () => emitFailure(context, node.failure!, target, start));
    yieldValue(context, target, "undefined");
  }
  code.line(`at = ${start};`);
}
