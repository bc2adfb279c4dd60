import { literal } from "./kinds/literal/literal.js";
import { userPattern } from "./kinds/pattern.js";
import type { CoreParser } from "./node.js";
import { asParser } from "./parser.js";

/** Unlike `instanceof`, true for a pattern from another realm too. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof (value as RegExp | undefined)?.source === "string";
}

/** A parser given as an argument, where a string or a `RegExp` stands for one. */
export function toParser(parser: unknown): CoreParser {
  if (typeof parser === "string") return literal(parser);
  return isRegExp(parser) ? userPattern(parser) : asParser(parser);
}
