import type { CoreParser, PatternNode } from "../../core/node.js";
import { loopsOfPattern } from "../../regexp/scan.js";
import { isUnicode } from "../../regexp/syntax.js";
import type { Context, Target } from "../context.js";
import { emitBranches } from "./scan.js";
import { emitClosure, failing, mayFail, recording, yieldValue } from "./steps.js";
import { sliceOf } from "./units.js";

function emitEngine(context: Context, pattern: CoreParser, failure: string, target: Target): void {
  const { code, program } = context;
  const { regexp } = pattern.node as PatternNode;
  const name = program.names.field(pattern, "regexp");
  code.line(`${name}.lastIndex = at;`);
  code.line(`if (!${name}.test(input)) ${failing(recording(program, failure, "at"), target.fail)}`);
  // From the middle of a surrogate pair, the engine steps back.
  const end = isUnicode(regexp.flags) ? `Math.max(at, ${name}.lastIndex)` : `${name}.lastIndex`;
  code.line(target.value ? `${target.value} = input.slice(at, (at = ${end}));` : `at = ${end};`);
}

/** `parser` is the pattern itself, or a label of it. */
export function emitPattern(
  context: Context,
  parser: CoreParser,
  pattern: CoreParser,
  target: Target,
): void {
  const { code, program } = context;
  const node = pattern.node as PatternNode;
  const failure = (): string =>
    program.names.field(parser, parser === pattern ? "failure" : "label", "expected");
  if (node.group) return emitClosure(context, parser, target);
  // On bytes, the loops themselves tell a stream when they meet its end.
  const waitsInLoops = program.streaming && program.ascii;
  if (program.streaming && !waitsInLoops)
    code.line(`state.monitor?.triesPattern(${program.names.field(pattern, "regexp")}, at);`);
  const loops = loopsOfPattern(node.regexp);
  if (!loops) return emitEngine(context, pattern, failure(), target);

  const { branches, unsure } = loops;
  const fails = mayFail(program, parser);
  const start = fails || unsure || target.value ? code.save("start", "at") : "";
  const done = unsure && code.openLabelled("match");
  const exits = {
    miss: fails ? failing(recording(program, failure(), start), target.fail) : ";",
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
