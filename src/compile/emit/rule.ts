import { mayDescend } from "../../core/kinds/rule.js";
import type { CoreParser, RuleNode } from "../../core/node.js";
import { HALTED, PROBE_DEPTH } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { compiledWhenHot } from "../hot.js";
import { noteRuleName } from "./reporting.js";
import { emitClosure, emitRun } from "./steps.js";

/** A rule is always the whole body of a function, so this code may return. */
export function emitRule(
  context: Context,
  parser: CoreParser,
  node: RuleNode,
  target: Target,
): void {
  const { code, program } = context;
  const body = program.layout.bodyOf(parser);
  if (program.layout.isPutOff(parser)) {
    const run = program.once(parser, () =>
      program.data("later", compiledWhenHot(parser, program.compileOther)),
    );
    return emitRun(context, parser, run, target);
  }
  if (!body) return emitClosure(context, parser, target);
  // Close to `maxDepth` no alternative may be skipped, since it might have hit the limit.
  const closure = program.data("closure", program.slots?.leaving(parser.run) ?? parser.run);
  code.line(`if (state.depthLeft <= ${PROBE_DEPTH}) return ${closure}(state, at, true);`);
  const fail = code.openLabelled("rule");
  // A stack overflow is reported at `state.end`.
  const allowed = `${program.data("mayDescend", mayDescend)}(state, ${program.data("rule", node)}, (state.end = at))`;
  code.line(
    `if (--state.depthLeft < state.checkBelow && !${allowed}) { at = ${HALTED}; break ${fail}; }`,
  );
  context.emit(body, { value: target.value, fail, next: undefined });
  code.close();
  code.line("state.depthLeft++;");
  noteRuleName(context, node.name);
}
