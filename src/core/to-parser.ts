import { boundedCache, type Cache } from "../regexp/cache.js";
import { literal } from "./kinds/literal/literal.js";
import { userPattern } from "./kinds/pattern.js";
import type { CoreParser } from "./node.js";
import { asParser } from "./parser.js";

/** Unlike `instanceof`, true for a pattern from another realm too. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof (value as RegExp | undefined)?.source === "string";
}

/** `chain` may ask for the same punctuation at each call. */
let literals: Cache<CoreParser> | undefined;
/** A longer string may well come from the input, and keeping those costs more than it saves. */
const MAX_SHARED = 2;

/** A parser given as an argument, where a string or a `RegExp` stands for one. */
export function toParser(parser: unknown): CoreParser {
  if (typeof parser === "string")
    return parser.length > MAX_SHARED
      ? literal(parser)
      : (literals ??= boundedCache())(parser, literal);
  return isRegExp(parser) ? userPattern(parser) : asParser(parser);
}
