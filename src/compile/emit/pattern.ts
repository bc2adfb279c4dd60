import type { CoreParser, PatternNode } from "../../core/node.js";
import type { Failure } from "../../core/state.js";
import { loopsOfPattern } from "../../regexp/scan.js";
import { isUnicode } from "../../regexp/syntax.js";
import type { Context, Target } from "../context.js";
import { emitBranches } from "./scan.js";
import { emitClosure, failing, mayFail, recording, yieldValue } from "./steps.js";
import { sliceOf } from "./units.js";

function emitEngine(context: Context, regexp: RegExp, failure: Failure, target: Target): void {
  const { code, program } = context;
  const name = program.data("regexp", regexp);
  code.line(`${name}.lastIndex = at;`);
  code.line(`if (!${name}.test(input)) ${failing(recording(program, failure, "at"), target.fail)}`);
  // From the middle of a surrogate pair, the engine steps back.
  const end = isUnicode(regexp.flags) ? `Math.max(at, ${name}.lastIndex)` : `${name}.lastIndex`;
  code.line(target.value ? `${target.value} = input.slice(at, (at = ${end}));` : `at = ${end};`);
}

/** `parser` is the pattern itself, or a label of it whose failure is given. */
export function emitPattern(
  context: Context,
  parser: CoreParser,
  node: PatternNode,
  target: Target,
  failure = node.failure,
): void {
  const { code, program } = context;
  if (node.group) return emitClosure(context, parser, target);
  // On bytes, the loops themselves tell a stream when they meet its end.
  const waitsInLoops = program.streaming && program.ascii;
  if (program.streaming && !waitsInLoops)
    code.line(`state.monitor.triesPattern(${program.data("regexp", node.regexp)}, at);`);
  const loops = loopsOfPattern(node.regexp);
  if (!loops) return emitEngine(context, node.regexp, failure, target);

  const { branches, unsure } = loops;
  const fails = mayFail(program, parser);
  const start = fails || unsure || target.value ? code.save("start", "at") : "";
  const done = unsure && code.openLabelled("match");
  const exits = {
    miss: fails ? failing(recording(program, failure, start), target.fail) : ";",
    unsure: unsure ? code.openLabelled("ascii") : "",
  };
  emitBranches(context, branches, exits, waitsInLoops ? undefined : target.next);
  if (target.value) yieldValue(context, target, sliceOf(program, start, "at"));
  if (!done) return;
  code.line(`break ${done};`);
  code.close();
  code.line(`at = ${start};`);
  emitClosure(context, parser, target);
  code.close();
}
