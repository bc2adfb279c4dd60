import { demand } from "../core/errors.js";
import { withStyle } from "../core/kinds/annotation.js";
import { asParser } from "../core/parser.js";
import type { SameOperator } from "../core/types.js";

/**
 * Sets the style of this parser's tokens in a document; the outermost wins. A style is the name of
 * a tag of `@lezer/highlight`. It changes no result.
 *
 * @example
 * const type = regexp(/[A-Z]\w+/).pipe(highlight("typeName"));
 * openDocument(type, "Point").highlights(); // => [{ from: 0, to: 5, style: "typeName" }]
 */
export function highlight(style: string): SameOperator {
  demand(typeof style === "string" && style, "highlight needs the name of a style");
  return (parser) => withStyle(asParser(parser), style);
}
