import { abilitiesIn } from "../../analysis/abilities.js";
import { readGrammar } from "../../analysis/walk.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike } from "../../core/types.js";
import { deadAlternatives } from "./alternatives.js";
import { emptinessOf } from "./emptiness.js";
import { emptyLoops } from "./empty-loops.js";
import { lateRecursion } from "./late-recursion.js";
import { leftRecursion } from "./left-recursion.js";
import type { LintMessage } from "./message.js";

/**
 * Finds left recursion, endless loops and alternatives that cannot match, before any input does.
 *
 * @example
 * lint(alt("<", "<=")).map(({ code }) => code); // => ["shadowed-literal"]
 * lint(alt("<=", "<")); // => []
 */
export function lint(parser: AnyParserLike): LintMessage[] {
  const grammar = readGrammar(toParser(parser));
  const can = abilitiesIn(grammar);
  const emptyPrefix = emptinessOf(grammar, can);
  const messages = [
    ...leftRecursion(grammar, emptyPrefix),
    ...emptyLoops(grammar, emptyPrefix),
    ...deadAlternatives(grammar, can),
    ...lateRecursion(grammar, can),
  ];
  // A function that builds part of a grammar repeats its mistake at every call.
  return [...new Map(messages.map((each) => [each.message, each])).values()];
}
