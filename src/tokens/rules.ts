import { showArgument } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { literal } from "../core/kinds/literal/literal.js";
import { pattern } from "../core/kinds/pattern.js";
import type { CoreParser } from "../core/node.js";
import { quote } from "../core/quote.js";
import { isRegExp } from "../core/to-parser.js";

/** What a lexer does with a match of one rule. Modes are numbered, and 0 is the main one. */
export interface LexerRule {
  readonly kind: string;
  readonly mode: number;
  /** False for a kind that is matched, but left out. */
  readonly kept: boolean;
  /** The mode to enter, or `"pop"` to go back to the one before. */
  readonly move: number | "pop" | undefined;
}

/** What a lexer matches for one kind of token, and how that changes its mode. */
export type TokenRule<Mode extends string = "main"> =
  | string
  | RegExp
  | { readonly match: string | RegExp; readonly push?: Mode; readonly pop?: never }
  | { readonly match: string | RegExp; readonly pop: true; readonly push?: never };

export interface Rule extends LexerRule {
  readonly parser: CoreParser;
}

function parserOf(kind: string, match: unknown): CoreParser {
  const isText = typeof match === "string";
  demand(isText || isRegExp(match), `the lexer's rule ${quote(kind)} must be a string or a RegExp`);
  demand(
    isText ? match : "".search(match) < 0,
    `the lexer's rule ${quote(kind)} matches empty text, so it would loop for ever`,
  );
  return isText ? literal(match) : pattern(match, kind);
}

function moveOf(
  kind: string,
  { push, pop }: { push?: string; pop?: boolean },
  modes: readonly string[],
): Rule["move"] {
  if (push === undefined) return pop ? "pop" : undefined;
  demand(!pop, `the lexer's rule ${quote(kind)} cannot both push and pop`);
  demand(
    modes.includes(push),
    `the lexer's rule ${quote(kind)} pushes ${showArgument(push)}, which is no mode`,
  );
  return modes.indexOf(push);
}

/** The rules of every mode, the main one first. In each, strings come before patterns. */
export function readRules(main: object, others: object, dropped: readonly string[]): Rule[] {
  demand(
    !Object.hasOwn(others, "main"),
    'the lexer\'s first rules are the mode "main", so modes cannot have one too',
  );
  const modes: [string, unknown][] = [["main", main], ...Object.entries(others)];
  const names = modes.map(([name]) => name);
  return modes.flatMap(([name, rules], mode) => {
    demand(rules && typeof rules === "object", "lexer needs an object of rules");
    demand(!mode || Object.keys(rules).length, `the lexer's mode ${quote(name)} has no rules`);
    const read = Object.entries(rules).map(([kind, rule]: [string, unknown]): Rule => {
      const full = (
        typeof rule === "object" && rule && !isRegExp(rule) ? rule : { match: rule }
      ) as { match: unknown };
      const kept = mode > 0 || !dropped.includes(kind);
      return {
        kind,
        mode,
        kept,
        move: moveOf(kind, full as object, names),
        parser: parserOf(kind, full.match),
      };
    });
    const isText = ({ parser }: Rule): boolean => parser.node.kind === "literal";
    return [...read.filter(isText), ...read.filter((rule) => !isText(rule))];
  });
}
