import { observed, type Listener } from "../analysis/observer.js";
import { ATTEMPTS, listenWith } from "../completion/attempts.js";
import { completionsOf, type Completion } from "../completion/completions.js";
import { asParser } from "../core/parser.js";
import type { Parser } from "../core/types.js";
import type { ParseOptions } from "../core/results.js";
import type { Input } from "../core/state.js";

/**
 * Lists what may come next at a cursor, or finish the word begun before it.
 *
 * @example
 * const declaration = seq(keyword("public"), whitespace(), alt(keyword("class"), keyword("enum")));
 * complete(declaration, "public ").map(({ text }) => text); // => ["class", "enum"]
 * complete(declaration, "public cl"); // => [{ text: "class", kind: "literal", from: 7 }]
 */
export function complete<I>(
  parser: Parser<unknown, I>,
  textBeforeCursor: NoInfer<I>,
  options: ParseOptions = {},
): Completion[] {
  let beginRun: () => Listener;
  const copy = observed(asParser(parser), ATTEMPTS, () => beginRun());
  const listen = listenWith((input, _from, begin) => {
    beginRun = begin;
    const result = copy.parse(input, options);
    return result.ok ? undefined : result.errors.at(-1)!.span.start.offset;
  });
  return completionsOf(listen, textBeforeCursor as Input);
}
