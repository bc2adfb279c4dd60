import { demandOptionsOrIndex, demandString } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { choice } from "../core/kinds/choice/choice.js";
import { anyCase, type IgnoreCase } from "../core/kinds/literal/any-case.js";
import { word, wordCharacter } from "../core/kinds/literal/keyword.js";
import { literal } from "../core/kinds/literal/literal.js";
import { isRegExp } from "../core/to-parser.js";
import type { Parser, TextOf } from "../core/types.js";
import { sticky } from "../regexp/sticky.js";

/**
 * Matches exactly this text, and yields it as written here.
 *
 * @example
 * string("on").parseOrThrow("on"); // => "on"
 * string("on", { ignoreCase: true }).parseOrThrow("ON"); // => "on"
 */
export function string<S extends string>(
  text: S,
  options?: { ignoreCase?: IgnoreCase | undefined },
): Parser<TextOf<S>> {
  demandString(text, "string");
  demandOptionsOrIndex(options, "string");
  const ignoreCase = options?.ignoreCase;
  return literal(text, ignoreCase ? anyCase(text, ignoreCase) : undefined);
}

/**
 * Matches the longest of these strings that fits.
 *
 * @example
 * stringFrom("<", "<=", "=").parseOrThrow("<="); // => "<="
 */
export function stringFrom<S extends readonly string[]>(...strings: S): Parser<S[number]> {
  for (const text of strings) demandString(text, "stringFrom");
  const longestFirst = [...new Set(strings)].sort((a, b) => b.length - a.length);
  return choice(longestFirst.map((text) => literal(text)));
}

/**
 * Matches this text where no word character follows: a letter, mark, digit or `_`, unless `word`
 * is a pattern for another kind.
 *
 * @example
 * keyword("if").parse("if(", { prefix: true }).ok; // => true
 * keyword("if").parse("iffy", { prefix: true }).ok; // => false
 */
export function keyword<S extends string>(
  text: S,
  options: { ignoreCase?: IgnoreCase | undefined; word?: RegExp | undefined } = {},
): Parser<TextOf<S>> {
  demandOptionsOrIndex(options, "keyword");
  const { ignoreCase, word: boundary } = options;
  demand(typeof text === "string" && text, "keyword needs a string that is not empty");
  demand(boundary === undefined || isRegExp(boundary), "keyword needs a RegExp as word");
  const regexp = ignoreCase ? anyCase(text, ignoreCase) : undefined;
  return word(text, regexp, boundary ? sticky(boundary) : wordCharacter());
}
