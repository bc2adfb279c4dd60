import {
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { firstWordOf, lastWordOf } from "../core/words.js";
import type { SyntaxDocument } from "../editor/index.js";
import { completeNames } from "../editor/names/completion.js";
import { asTyped } from "./enter.js";
import type { Region } from "./region.js";

const ENDS_IN_LETTER = /[\p{L}\p{M}]$/u;
const HAS_LETTER = /\p{L}/u;

/** How far a word is followed past the cursor. */
const MAX_TAIL = 200;

function tailAt(doc: Text, position: number): string {
  return firstWordOf(doc.sliceString(position, position + MAX_TAIL));
}

/** CodeMirror would filter by all of a result's range, so the tail is added only here. */
function replaceWord(view: EditorView, option: Completion, from: number, to: number): void {
  const { state } = view;
  view.dispatch({
    ...insertCompletionText(state, option.label, from, to + tailAt(state.doc, to).length),
    annotations: pickedCompletion.of(option),
  });
}

/** Whether the word that was begun before an offset is a name, a whole literal or a sound token. */
function isValid(
  document: SyntaxDocument,
  offset: number,
  [typed, tail]: readonly [string, string],
  candidates: ReturnType<SyntaxDocument["complete"]>,
): boolean {
  if (candidates.some(({ kind, from }) => kind === "label" && from < offset)) return true;
  const leaf = document.nodeAt(offset - 1);
  const hasError = document.errors.some(({ span, fix }) =>
    [span.start.offset, fix?.from ?? -1].some((at) => at >= leaf.from && at < leaf.to),
  );
  if (leaf.kind === "token" && leaf.to >= offset + tail.length && !hasError) return true;
  // A mend may have taken out a word that only lacks what follows it, as `or` does at first.
  const word = (typed + tail).toLowerCase();
  return document
    .complete(offset - 1)
    .some(({ kind, text }) => kind === "literal" && text.toLowerCase() === word);
}

/**
 * The literals and names that may stand at the cursor. A label, such as "name", is nothing to insert.
 * `enterKeeps` says whether the editor has `enterKeepsWord`.
 */
export function completionsAt(
  region: Region | undefined,
  { state: { doc }, pos, explicit }: CompletionContext,
  enterKeeps: boolean,
): CompletionResult | null {
  // Unasked, only a word that was begun is finished: a list after each `(` would catch Enter.
  const isBegun = ENDS_IN_LETTER.test(doc.sliceString(Math.max(0, pos - 2), pos));
  if (!region || (!explicit && !isBegun)) return null;
  const { document } = region;
  const offset = region.offsetOf(pos);
  const candidates = document.complete(offset);
  const { from, names } = completeNames(document, offset);
  const begun = doc.sliceString(region.positionOf(from), pos);
  const longer = names.filter(
    ({ name }) => name !== begun && name.toLowerCase().startsWith(begun.toLowerCase()),
  );
  const insertions = [
    ...candidates,
    ...longer.map(({ name }) => ({ text: name, kind: "name", from })),
  ]
    .filter(({ kind, from }) => kind !== "label" && (explicit || from < offset))
    .map(({ text, kind, from }) => ({
      text,
      kind,
      from: from < offset ? region.positionOf(from) : pos,
    }));

  // CodeMirror replaces one range, so a literal that starts later carries the text before it.
  const start = Math.min(pos, ...insertions.map(({ from }) => from));
  const typed = doc.sliceString(start, pos);
  const options = insertions.map(({ text, kind, from }): Completion => {
    const label = doc.sliceString(start, from) + text;
    const shown = text.trim() === text ? text : JSON.stringify(text);
    return {
      label,
      ...(shown !== label && { displayLabel: shown }),
      ...(HAS_LETTER.test(text)
        ? { type: kind === "name" ? "variable" : "keyword" }
        : { boost: -1 }),
      ...(lastWordOf(text) !== "" && { apply: replaceWord }),
    };
  });

  if (!options.length) {
    // Nothing fits the rest of the word either, so a name costs one question.
    const validFor = (text: string): boolean => lastWordOf(text) === text;
    return { from: start, options, validFor };
  }
  // Any key may make the word valid, so this answer has no `validFor`.
  if (!lastWordOf(typed) || !isValid(document, offset, [typed, tailAt(doc, pos)], candidates))
    return { from: start, options };
  if (!enterKeeps && !explicit) return null;
  return { from: start, options: [asTyped(typed), ...options] };
}
