import { demandFunction } from "../core/arguments.js";
import { GrammarError } from "../core/errors.js";
import { rule } from "../core/kinds/rule.js";
import type { CoreParser } from "../core/node.js";
import { toParser } from "../core/to-parser.js";
import type { Parser, ParserLike } from "../core/types.js";

/** The rules of a language, by name. */
export type Language<Values, I = string> = {
  readonly [Name in keyof Values]: Parser<Values[Name], I>;
};

/**
 * Makes named rules that may refer to each other. `Values` gives the type of each rule's value.
 *
 * @example
 * type Tree = number | Tree[];
 * const { Item } = createLanguage<{ Item: Tree; List: Tree[] }>({
 *   Item: (r) => alt(integer(), r.List),
 *   List: (r) => r.Item.pipe(sepBy(","), between("[", "]")),
 * });
 * Item.parseOrThrow("[1,[2]]"); // => [1, [2]]
 */
export function createLanguage<Values, I = string>(rules: {
  [Name in keyof Values]: (rules: Language<Values, I>) => ParserLike<Values[Name], I>;
}): Language<Values, I> {
  const entries = Object.entries<(rules: unknown) => unknown>(rules as Record<string, never>);
  const makeRule = (name: string, make: (rules: unknown) => unknown): CoreParser => {
    demandFunction(make, "rule " + name);
    return rule(() => {
      try {
        return toParser(make(language));
      } catch (error) {
        throw error instanceof GrammarError
          ? new GrammarError(`in rule ${name}: ${error.message}`)
          : error;
      }
    }, name);
  };
  const language: unknown = Object.freeze(
    Object.fromEntries(entries.map(([name, make]) => [name, makeRule(name, make)])),
  );
  return language as Language<Values, I>;
}
