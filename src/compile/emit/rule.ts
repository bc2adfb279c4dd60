import type { CoreParser, RuleNode } from "../../core/node.js";
import { HALTED, PROBE_DEPTH } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { noteRuleName } from "./reporting.js";
import { closureOf, emitClosure, emitRun } from "./steps.js";
import { slotsIn } from "./variables.js";

/** A rule is always the whole body of a function, so this code may return. */
export function emitRule(
  context: Context,
  parser: CoreParser,
  node: RuleNode,
  target: Target,
): void {
  const { code, program } = context;
  const body = program.layout.bodyOf(parser);
  const { names } = program;
  if (program.layout.isPutOff(parser) && !program.isAhead)
    return emitRun(context, parser, names.made("later", "whenHot", names.parser(parser)), target);
  if (!body) return emitClosure(context, parser, target);
  // Close to `maxDepth` no alternative may be skipped, since it might have hit the limit.
  const own = closureOf(program, parser);
  const closure = program.slots
    ? names.constant("closure", `${slotsIn(program)}.leaving(${own})`)
    : own;
  code.line(`if (state.depthLeft <= ${PROBE_DEPTH}) return ${closure}(state, at, true);`);
  const fail = code.openLabelled("rule");
  // A stack overflow is reported at `state.end`.
  const allowed = `${names.helper("mayDescend")}(state, ${names.constant("rule", names.parser(parser) + ".node")}, (state.end = at))`;
  code.line(
    `if (--state.depthLeft < state.checkBelow && !${allowed}) { at = ${HALTED}; break ${fail}; }`,
  );
  context.emit(body, { value: target.value, fail, next: undefined });
  code.close();
  code.line("state.depthLeft++;");
  noteRuleName(context, node.name);
}
