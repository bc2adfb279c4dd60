import { literal } from "./kernel/literal.js";
import { userPattern } from "./kernel/pattern.js";
import type { Kernel } from "./node.js";
import { kernelOf } from "./parser.js";

/** Unlike `instanceof`, true for a pattern from another realm too. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof (value as RegExp | undefined)?.source === "string";
}

/** A parser given as an argument, where a string or a `RegExp` stands for one. */
export function toKernel(parser: unknown): Kernel {
  if (typeof parser === "string") return literal(parser);
  return isRegExp(parser) ? userPattern(parser) : kernelOf(parser);
}
