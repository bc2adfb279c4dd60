import type { CoreParser, LookNode } from "../../core/node.js";
import { HALTED } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { emitTry, failing, recordingOwn, savePlace, yieldValue } from "./steps.js";
import { saveVariables } from "./variables.js";

export function emitLook(
  context: Context,
  parser: CoreParser,
  node: LookNode,
  target: Target,
): void {
  const { code, program } = context;
  const child = node.children[0]!;
  const { start, furthest, failure } = savePlace(context);
  const { restore } = saveVariables(context, [child]);
  if (node.failure) {
    code.line(restore && "state.shared.handler?.mute(state);");
    emitTry(context, child, undefined, target.next);
    code.line(`if (at === ${HALTED}) break ${target.fail};`);
  } else {
    context.emit(child, target);
  }
  code.line(`state.furthest = ${furthest};`);
  code.line(`state.failure = ${failure};`);
  code.line(restore);
  if (node.failure) {
    code.line(`if (at >= 0) ${failing(recordingOwn(program, parser, start), target.fail)}`);
    yieldValue(context, target, "undefined");
  }
  code.line(`at = ${start};`);
}
