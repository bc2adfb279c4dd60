import {
  FoldingRangeKind,
  type ClientCapabilities,
  type FoldingRange,
} from "vscode-languageserver";
import { foldsOf } from "../editor/folding.js";
import type { SyntaxDocument } from "../editor/index.js";
import { rangeOf, textOf } from "./positions.js";

export function foldingRanges(
  document: SyntaxDocument,
  client: ClientCapabilities,
): FoldingRange[] {
  const { lineFoldingOnly, rangeLimit, foldingRangeKind } = client.textDocument?.foldingRange ?? {};
  const knowsComments = foldingRangeKind?.valueSet?.includes(FoldingRangeKind.Comment) ?? true;
  const ranges = foldsOf(document).flatMap((fold): FoldingRange[] => {
    const { start, end } = rangeOf(document, fold);
    const range: FoldingRange = { startLine: start.line, endLine: end.line };
    if (fold.kind === "comment" && knowsComments) range.kind = FoldingRangeKind.Comment;
    if (!lineFoldingOnly)
      return [{ ...range, startCharacter: start.character, endCharacter: end.character }];
    // A whole last line would hide the closer that the fold stops before.
    if (!textOf(document, { from: fold.to - end.character, to: fold.to }).trim()) range.endLine--;
    return range.endLine > range.startLine ? [range] : [];
  });
  if (rangeLimit === undefined || ranges.length <= rangeLimit) return ranges;
  const longestFirst = ranges.sort((a, b) => b.endLine - b.startLine - (a.endLine - a.startLine));
  return longestFirst.slice(0, rangeLimit).sort((a, b) => a.startLine - b.startLine);
}
