import { withDetails } from "../core/details.js";
import { demand } from "../core/errors.js";
import { expecting, failAt } from "../core/failure.js";
import { anyCase, type IgnoreCase } from "../core/kinds/literal/any-case.js";
import { pattern } from "../core/kinds/pattern.js";
import { check } from "../core/kinds/transform/check.js";
import type { CheckMode } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { quote } from "../core/quote.js";
import type { Failure } from "../core/state.js";
import { isRegExp } from "../core/to-parser.js";
import type { Parser } from "../core/types.js";

/** The options of `identifier`. */
export interface IdentifierOptions {
  /** The words that are not names. */
  reserved: Iterable<string> & object;
  /** Whether they are reserved in any case. */
  ignoreCase?: IgnoreCase | undefined;
}

/** It ranks at the word's start, where a keyword that may stand there says no less than it does. */
function failureFor(word: string): Failure {
  const found = "reserved word " + quote(word);
  return withDetails(expecting("name"), { found, matched: word.length });
}

const settle: CheckMode["settle"] = (state, name, result, at) => {
  if (result === name) return;
  const { search } = state.shared;
  // The end of a reserved word is no name.
  if (search?.start === state.base + at) search.next = state.base + state.end;
  failAt(state, at, result as Failure);
};

/** Makes a function that gives a name back, or the failure for a reserved word. */
function judge(words: readonly string[], ignoreCase?: IgnoreCase): (name: string) => unknown {
  if (ignoreCase && words.length) {
    const patterns = words.map((word) => anyCase(word, ignoreCase));
    const sources = patterns.map(({ source }) => source).join("|");
    const reserved = new RegExp(`^(?:${sources})$`, patterns[0]!.flags.replace("y", ""));
    return (name) => (reserved.test(name) ? failureFor(name) : name);
  }
  const failures = new Map(words.map((word) => [word, failureFor(word)]));
  return (name) => failures.get(name) ?? name;
}

/**
 * Matches a pattern, unless what it matches is a reserved word. Errors call it `name`.
 *
 * @example
 * const name = identifier(/[a-z]+/, { reserved: ["if", "else"] });
 * name.parseOrThrow("iffy"); // => "iffy"
 * name.parseOrThrow("if"); // throws ParseError: 1:1: expected name, found reserved word "if"
 */
export function identifier(source: RegExp, options: IdentifierOptions): Parser<string> {
  demand(isRegExp(source), "identifier needs a RegExp");
  const given = (options as Partial<IdentifierOptions> | undefined)?.reserved;
  const words = typeof given === "object" && given?.[Symbol.iterator] ? [...given] : undefined;
  demand(
    words?.every((word) => typeof word === "string"),
    "identifier needs a list of strings as reserved",
  );
  const checked = check(pattern(source, "name"), judge(words!, options.ignoreCase));
  return withFields(checked, { settle, does: { type: "unreserved" } });
}
