import { expecting } from "../../core/failure.js";
import { choice } from "../../core/kernel/choice.js";
import type { ChoiceNode } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { emitDispatch } from "./dispatch.js";
import { emitCall, emitFailure, emitTry, saveVariables } from "./steps.js";

/** A longer choice is split into functions, which also makes its dispatch a tree. */
const MAX_ALTERNATIVES = 24;

export function emitChoice(context: Context, { children }: ChoiceNode, target: Target): void {
  const { code, program } = context;
  const split = children.length > MAX_ALTERNATIVES;
  const size = Math.ceil(children.length / MAX_ALTERNATIVES);
  const groupSize = Math.max(size, 8);
  const alternatives = split
    ? Array.from({ length: Math.ceil(children.length / groupSize) }, (_, index) =>
        choice(children.slice(index * groupSize, (index + 1) * groupSize)),
      )
    : children;

  const start = code.save("start", "at");
  const restore = saveVariables(context);
  const dispatch = emitDispatch(context, alternatives, start);
  code.labelled("choice", (done) => {
    dispatch.each((alternative, index) => {
      if (split) {
        const run = program.functionOf(alternative, !!target.value);
        code.labelled("attempt", (fail) => emitCall(context, run, { ...target, fail }, false));
      } else {
        emitTry(context, alternative, target.value);
      }
      code.line(`if (at > ${start}) break ${done};`);
      code.block(`if (at !== ${FAILED})`, () => {
        code.line(dispatch.skipped(index));
        code.line(`if (at < 0) break ${target.fail};`);
        code.line(`break ${done};`);
      });
      code.line(`at = ${start};`);
      code.line(restore);
    });
    if (!children.length) return emitFailure(context, expecting(), target);
    code.line(dispatch.skipped(alternatives.length));
    code.line(`at = ${FAILED};`);
    code.line(`break ${target.fail};`);
  });
}
