import { BE_EMPTY, FAIL, STOP } from "../../core/abilities.js";
import { choice } from "../../core/kinds/choice/choice.js";
import type { CoreParser } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import type { Context, Program, Target } from "../context.js";
import {
  closeCase,
  closePrediction,
  emitSkippedSoFar,
  openCase,
  openPrediction,
  recordSkipped,
} from "./predict.js";
import { braced, emitCall, failing, mayFail, recording } from "./steps.js";
import { saveVariables } from "./variables.js";

/** A longer choice is split into functions, which also makes its dispatch a tree. */
export const MAX_ALTERNATIVES = 24;

function inGroups({ names }: Program, parsers: readonly CoreParser[]): CoreParser[] {
  const size = Math.max(Math.ceil(parsers.length / MAX_ALTERNATIVES), 8);
  return Array.from({ length: Math.ceil(parsers.length / size) }, (_, index) => {
    const members = parsers.slice(index * size, (index + 1) * size);
    const group = choice(members);
    names.define(group, names.made("group", "choice", names.list(members)));
    return group;
  });
}

export function emitChoice(context: Context, parser: CoreParser, target: Target): void {
  const { code, program } = context;
  const children = program.layout.alternativesOf(parser);
  const { value, fail } = target;
  if (!children.length) {
    const nothing = program.names.made("expected", "expecting");
    return code.line(failing(recording(program, nothing, "at"), fail));
  }
  const split = children.length > MAX_ALTERNATIVES;
  const alternatives = split ? inGroups(program, children) : children;

  const start = code.save("start", "at");
  const { restore } = saveVariables(context, children);
  const done = code.openLabelled("choice");
  const prediction = openPrediction(context, alternatives, start, target.next);
  for (let index = 0; index < alternatives.length; index++) {
    const alternative = alternatives[index]!;
    const can = program.can(alternative);
    const next = openCase(prediction, index);
    // It may recover here, which settles what failed before it, so that cannot wait to be recorded.
    if (program.hasVariables && can & STOP && !prediction.guards[index])
      emitSkippedSoFar(prediction, index);
    // Otherwise it matters only if this one ends the choice without consuming.
    const skipped = can & (BE_EMPTY | STOP) ? recordSkipped(prediction, index) : "";
    const attempt = mayFail(program, alternative) && code.openLabelled("attempt");
    const own = { value, fail: attempt || fail, next };
    if (split)
      emitCall(context, alternative, `${program.functionOf(alternative, !!value)}(state, at)`, own);
    else context.emit(alternative, own);
    if (skipped && can & BE_EMPTY) code.line(`if (at === ${start}) ${skipped}`);
    code.line(`break ${done};`);
    if (attempt) {
      code.close();
      if (can & STOP) code.line(`if (at < ${FAILED}) ${braced(skipped, `break ${fail};`)}`);
      code.line(`at = ${start};`);
      code.line(restore);
    }
    closeCase(prediction, index);
  }
  closePrediction(prediction);
  if (program.can(parser) & FAIL) {
    code.line(recordSkipped(prediction, alternatives.length));
    code.line(`at = ${FAILED}; break ${fail};`);
  }
  code.close();
}
