import { showArgument } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { withMark } from "../core/kinds/annotation.js";
import type { NameMark } from "../core/node.js";
import { asParser } from "../core/parser.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { demandOperatorOptions, refuseUncalled } from "../core/uncalled.js";

/** The options of `declares`. */
export interface DeclaresOptions {
  /** Where in its scope the name is seen: in all of it, which is the default, after the name, or after its rule. */
  visible?: "scope" | "after" | "afterRule" | undefined;
  /** The name, if the text only implies it, as the `:` of a method in Lua does `self`. */
  as?: string | undefined;
}

function marking(mark: NameMark): SameOperator {
  return (parser) => withMark(asParser(parser), mark);
}

function isWord(given: unknown): boolean {
  return typeof given === "string" && given !== "";
}

/**
 * Says that the names declared inside this parser are not seen outside it. It changes no result.
 *
 * @example
 * const block = letter().pipe(declares("variable"), between("{", "}"), scope());
 * const names = namesOf(openDocument(block, "{x}"));
 * [names.visibleAt(2).length, names.visibleAt(3).length]; // => [1, 0]
 */
export function scope(this: NotAStep): SameOperator;
export function scope(given?: unknown): SameOperator {
  refuseUncalled(given, "scope");
  return marking({ type: "scope", title: "scope" });
}

/**
 * Says that this parser's text, trimmed, declares a name of some kind. It changes no result.
 *
 * @example
 * const label = letter().pipe(declares("label"), skip(":"));
 * namesOf(openDocument(label, "a:")).declarations.map(({ kind, name }) => [kind, name]); // => [["label", "a"]]
 */
export function declares(kind: string, options?: DeclaresOptions): SameOperator {
  demand(isWord(kind), 'declares needs a kind of name, as in declares("variable")');
  demandOperatorOptions(options, "declares");
  const { visible = "scope", as } = options ?? {};
  demand(
    ["scope", "after", "afterRule"].includes(visible),
    `declares needs "scope", "after" or "afterRule" as visible, but got ${showArgument(visible)}`,
  );
  demand(as === undefined || isWord(as), 'declares needs a name in its option "as"');
  return marking({ type: "declares", title: `declares(${kind})`, kind, visible, as });
}

/**
 * Says that this parser's text, trimmed, means the visible declaration of one of these kinds: the
 * innermost, then the latest. It changes no result.
 *
 * @example
 * const jump = seq(letter().pipe(declares("label")), ":goto ", letter().pipe(refers("label")));
 * namesOf(openDocument(jump, "a:goto b")).unresolved; // => [{ name: "b", from: 7, to: 8 }]
 */
export function refers(...kinds: [string, ...string[]]): SameOperator {
  demand(
    kinds.length && kinds.every(isWord),
    'refers needs one kind of name or more, as in refers("variable")',
  );
  return marking({ type: "refers", title: `refers(${kinds.join()})`, kinds });
}
