import { abilitiesIn } from "../../analysis/abilities.js";
import { readGrammar } from "../../analysis/walk.js";
import { demandOptionsOrIndex } from "../../core/arguments.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike, InputOf } from "../../core/types.js";
import { deadAlternatives } from "./alternatives.js";
import { emptinessOf } from "./emptiness.js";
import { emptyLoops } from "./empty-loops.js";
import { lateRecursion } from "./late-recursion.js";
import { leftRecursion } from "./left-recursion.js";
import type { LintMessage, StrictLintMessage } from "./message.js";
import { strictFindings } from "./strict/strict.js";

/** The options of `lint`. */
export interface LintOptions {
  /** Also runs the grammar, with its callbacks, on inputs that it makes up. This may take seconds. */
  strict?: boolean | undefined;
}

/**
 * Also finds the valid input that ordered choice or a greedy loop refuses, exponential time, and
 * operators that group to the right by mistake. Each of those comes with an input that shows it.
 *
 * @example
 * const [finding] = lint(alt(integer(), decimal()), { strict: true });
 * finding?.code; // => "shadowed-alternative"
 */
export function lint<P extends AnyParserLike>(
  parser: P,
  options: LintOptions,
): (
  | (LintMessage & { example?: undefined })
  | StrictLintMessage<unknown extends InputOf<P> ? string : InputOf<P>>
)[];
/**
 * Finds left recursion, endless loops and alternatives that cannot match, before any input does.
 *
 * @example
 * lint(alt("<", "<=")).map(({ code }) => code); // => ["shadowed-literal"]
 * lint(alt("<=", "<")); // => []
 */
export function lint(parser: AnyParserLike): LintMessage[];
export function lint(parser: AnyParserLike, options?: LintOptions): { message: string }[] {
  demandOptionsOrIndex(options, "lint");
  const root = toParser(parser);
  const grammar = readGrammar(root);
  const can = abilitiesIn(grammar);
  const emptyPrefix = emptinessOf(grammar, can);
  const messages = [
    ...leftRecursion(grammar, emptyPrefix),
    ...emptyLoops(grammar, emptyPrefix),
    ...deadAlternatives(grammar, can),
    ...lateRecursion(grammar, can),
    ...(options?.strict ? strictFindings(root, grammar) : []),
  ];
  // A function that builds part of a grammar repeats its mistake at every call.
  return [...new Map(messages.map((each) => [each.message, each])).values()];
}
