import type { CoreParser, PrimitiveNode } from "../../core/node.js";
import { factsOfPattern } from "../../regexp/facts.js";
import { NONE, range, union } from "../../regexp/ranges.js";
import type { Context, Target } from "../context.js";
import { emitClosure, yieldValue } from "./steps.js";
import { inRanges, peek } from "./units.js";

/** Space is read inline. Comments are rare, so the closure is called only where one may start. */
export function emitSpace(
  context: Context,
  parser: CoreParser,
  { plain, marks, pattern }: NonNullable<PrimitiveNode["comments"]>,
  target: Target,
): void {
  const { code, program } = context;
  if (program.streaming) return emitClosure(context, parser, target);
  context.emit(plain, { ...target, value: undefined });
  yieldValue(context, target, "undefined");
  const others = pattern ? factsOfPattern(pattern).first : NONE;
  const starts = marks.map((mark) => range(mark.charCodeAt(0))).reduce(union, others);
  const next = code.save("next", peek(program, "at"));
  code.block(`if (${inRanges(program, starts, next)})`, () => emitClosure(context, parser, target));
}
