import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { lastWordOf } from "../core/words.js";
import { syntaxDocument } from "./language.js";

const ENDS_IN_LETTER = /[\p{L}\p{M}]$/u;
const HAS_LETTER = /\p{L}/u;

/** The literals that may stand at the cursor. A label, such as "name", is nothing to insert. */
export function completionsAt(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  // Unasked, only a word that was begun is finished: a list after each `(` would catch Enter.
  if (!explicit && !ENDS_IN_LETTER.test(state.sliceDoc(Math.max(0, pos - 2), pos))) return null;
  const literals = (syntaxDocument(state)?.complete(pos) ?? []).filter(
    ({ kind, from }) => kind === "literal" && (explicit || from < pos),
  );

  // CodeMirror replaces one range, so a literal that starts later carries the text before it.
  const start = Math.min(pos, ...literals.map(({ from }) => from));
  const options = literals.map(({ text, from }): Completion => {
    const label = state.sliceDoc(start, from) + text;
    const shown = text.trim() === text ? text : JSON.stringify(text);
    return {
      label,
      ...(shown !== label && { displayLabel: shown }),
      ...(HAS_LETTER.test(text) ? { type: "keyword" } : { boost: -1 }),
    };
  });

  const typed = state.sliceDoc(start, pos);
  // The answer holds for the rest of the word, even if it is empty, so a name costs one question.
  // Once a literal is whole the grammar is asked again, so that the list closes before Enter.
  const validFor = (text: string): boolean =>
    text.startsWith(typed) &&
    lastWordOf(text).length >= text.length - typed.length &&
    !options.some(({ label }) => label.toLowerCase() === text.toLowerCase());
  return { from: start, options, validFor };
}
