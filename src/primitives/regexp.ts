import { demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { groupsLike, userPattern } from "../core/kinds/pattern.js";
import { isRegExp } from "../core/to-parser.js";
import type { ByFlag, KnownOptions, OptionOf, Parser } from "../core/types.js";

/** The options of `regexp`. */
export interface RegExpOptions {
  /** Yields the whole match array. */
  groups?: boolean | undefined;
}

/**
 * Matches a pattern at the current offset, and yields the match, or with `{ groups: true }` the
 * whole match array.
 *
 * @example
 * regexp(/[a-z]+/i).parseOrThrow("Abc"); // => "Abc"
 * regexp(/(\d+)x(\d+)/, { groups: true }).parseOrThrow("3x4")[2]; // => "4"
 */
export function regexp<const Options extends RegExpOptions = { groups: false }>(
  pattern: RegExp,
  options?: KnownOptions<Options, RegExpOptions>,
): Parser<ByFlag<OptionOf<Options, "groups">, RegExpExecArray, string>>;
/**
 * Matches a pattern at the current offset, and yields one group, by number or name. A group that
 * took no part gives `undefined`.
 *
 * @example
 * regexp(/#(?<hex>[0-9a-f]+)/, "hex").parseOrThrow("#fa0"); // => "fa0"
 */
export function regexp(pattern: RegExp, group: number | string): Parser<string | undefined>;
export function regexp(pattern: RegExp, which?: number | string | RegExpOptions): Parser<unknown> {
  demand(isRegExp(pattern), "regexp needs a RegExp");
  if (typeof which !== "number" && typeof which !== "string") demandOptions(which, "regexp");
  const group = typeof which === "object" ? which.groups || undefined : which;
  if (group && group !== true) {
    // With an empty alternative the pattern always matches, and the match lists its groups.
    const match = new RegExp(pattern.source + "|", pattern.flags).exec("")!;
    demand(group in groupsLike(match, group), `${pattern} has no group ${group}`);
  }
  return userPattern(pattern, group);
}
