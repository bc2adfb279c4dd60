import { demand } from "../core/errors.js";
import { userPattern } from "../core/kernel/pattern.js";
import { isRegExp } from "../core/to-kernel.js";
import type { Parser } from "../core/types.js";

/**
 * Matches a pattern at the current offset, and yields the match, or with `{ groups: true }` the
 * whole match array.
 *
 * @example
 * regexp(/[a-z]+/i).parseOrThrow("Abc"); // => "Abc"
 * regexp(/(\d+)x(\d+)/, { groups: true }).parseOrThrow("3x4")[2]; // => "4"
 */
export function regexp<Groups extends boolean = false>(
  pattern: RegExp,
  options?: { groups?: Groups | undefined },
): Parser<Groups extends true ? RegExpExecArray : string>;
/**
 * Matches a pattern at the current offset, and yields one group, by number or name. A group that
 * took no part gives `undefined`.
 *
 * @example
 * regexp(/#(?<hex>[0-9a-f]+)/, "hex").parseOrThrow("#fa0"); // => "fa0"
 */
export function regexp(pattern: RegExp, group: number | string): Parser<string | undefined>;
export function regexp(
  pattern: RegExp,
  which?: number | string | { groups?: boolean | undefined },
): Parser<unknown> {
  demand(isRegExp(pattern), "regexp needs a RegExp");
  const group = typeof which === "object" ? which.groups || undefined : which;
  if (group && group !== true) {
    // With an empty alternative the pattern always matches, and the match lists its groups.
    const match = new RegExp(pattern.source + "|", pattern.flags).exec("")!;
    demand(
      group in { ...(typeof group === "string" ? match.groups : match) },
      `${pattern} has no group ${group}`,
    );
  }
  return userPattern(pattern, group);
}
