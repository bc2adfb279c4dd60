import type { CloseBracketConfig } from "@codemirror/autocomplete";
import type { EditorState } from "@codemirror/state";
import type { Nesting } from "../editor/notation/nesting.js";
import type { GrammarLanguage } from "./language.js";

/** `<` is left out, since it is mostly an operator too. */
const BRACKETS = ["()", "[]", "{}"];

/** The brackets and quotes that close themselves. */
export function closingOf({ closersOf }: Nesting, quotes: readonly string[]): CloseBracketConfig {
  const brackets = BRACKETS.filter(([open, close]) => closersOf.get(open!)?.has(close!));
  // CodeMirror takes the first that fits a key, and looks for `"""` only from `"`.
  const byLength = [...quotes].sort((a, b) => a.length - b.length);
  const openers = [...brackets.map(([open]) => open!), ...byLength];
  return { brackets: openers, before: ")]}:;>," };
}

/**
 * The same at a position, if a string there lacks its closing quote, which must then not be doubled.
 * CodeMirror sees that for itself only where a string is one token.
 */
export function closingAt(
  language: GrammarLanguage,
  quotes: readonly string[],
  state: EditorState,
  position: number,
): CloseBracketConfig | undefined {
  const region = language.regionAt(state, position);
  if (!region) return undefined;
  const line = state.doc.lineAt(position);
  const lacking = quotes.filter((quote) =>
    region.document.errors.some(({ fix, hole }) => {
      const at = fix && !hole && fix.insert.startsWith(quote) ? region.positionOf(fix.to, -1) : -1;
      return at >= position && at <= line.to;
    }),
  );
  if (!lacking.length) return undefined;
  // The user's own settings come first among the language's data.
  const config: CloseBracketConfig = state
    .facet(language.data)
    .find((each) => each.closeBrackets)!.closeBrackets;
  return (
    config.brackets && {
      ...config,
      brackets: config.brackets.filter((open) => !lacking.includes(open)),
    }
  );
}
