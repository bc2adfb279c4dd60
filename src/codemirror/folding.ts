import type { EditorState } from "@codemirror/state";
import type { Extent } from "../core/extent.js";
import { foldAt } from "../editor/folding.js";
import type { GrammarLanguage } from "./language.js";

/** What folds from the line that ends at a position. */
export function foldOfLine(
  language: GrammarLanguage,
  state: EditorState,
  end: number,
): Extent | null {
  const region = language.regionAt(state, end);
  const fold = region && foldAt(region.document, region.offsetOf(end));
  if (!fold || region.positionOf(fold.from) !== end) return null;
  return { from: end, to: region.positionOf(fold.to) };
}
