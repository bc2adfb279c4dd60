import { createLocator } from "../core/position.js";
import { drawLine } from "./line.js";
import type { Excerpt } from "./rows.js";

/**
 * Makes excerpts of a text. Its lines are indexed once for all errors. The gutter counts from the
 * error's own `line`, so it is right even where `text` is only a part of what was parsed.
 */
export function textExcerpts(text: string): (start: number, end: number, line: number) => Excerpt {
  const locate = createLocator(text, 0);
  const lineBreak = /\r\n?|\n|$/g;
  const starts = [0];
  const ends: number[] = [];
  const hasLine = (index: number): boolean => {
    while (ends.length <= index && ends.at(-1) !== text.length) {
      ends.push(lineBreak.exec(text)!.index);
      starts.push(lineBreak.lastIndex);
    }
    return index < ends.length;
  };

  return (start, end, line) => {
    const span = locate(start, Math.max(start, end - 1));
    const first = span.start.line - 1;
    const last = span.end.line - 1;
    return {
      first,
      last,
      row(index) {
        // The empty line after a final line break is shown only if the error is on it.
        if (!hasLine(index) || (index > last && starts[index] === text.length)) return undefined;
        const skipsBom = !index && start > 0 && text[0] === "\ufeff";
        const from = starts[index]! + +skipsBom;
        const to = ends[index]!;
        const clamp = (offset: number): number => Math.min(Math.max(offset, from), to);
        const marked = index === first || (index > first && index <= last && from < to);
        return {
          label: String(line + index - first),
          ...drawLine(text, from, to, marked ? [clamp(start), clamp(end)] : undefined),
        };
      },
    };
  };
}
