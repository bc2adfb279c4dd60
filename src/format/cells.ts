import { escapeInvisible } from "../core/quote.js";

/** What a terminal draws as one piece, and the offsets of the text that it stands for. */
export interface Cell {
  text: string;
  width: number;
  start: number;
  end: number;
}

const TAB_STOP = 4;

/** Unicode's East Asian Wide and Fullwidth blocks, for which patterns have no property. */
function isWide(char: string): boolean {
  return /^[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/u.test(
    char,
  );
}

/**
 * Matches an emoji sequence (group 1), a visible character with its marks (group 2), or else one
 * code point. Joiners and tags pass only where they shape what is seen.
 */
function cellPattern(): RegExp {
  const picture = String.raw`(?:\p{Emoji}\ufe0f\u20e3?|(?=\p{Emoji_Presentation}|.\p{EMod})\p{ExtPict})\p{EMod}?`;
  const flag = String.raw`\p{RI}{2}|\u{1f3f4}[\u{e0030}-\u{e007a}]{3,7}\u{e007f}`;
  const emoji = String.raw`${flag}|${picture}(?:\u200d\p{ExtPict}[\ufe0f\p{EMod}]?)*|\p{EMod}`;
  const base = String.raw`[^\p{C}\p{Zl}\p{Zp}\p{DI}\p{Mn}\p{Me}]`;
  const mark = String.raw`(?!\p{DI})[\p{Mn}\p{Me}\u1161-\u11ff]|(?<![\0-\x7f])(?:\p{VS}|\p{Join_C})`;
  return new RegExp(`(${emoji})|(${base}(?:${mark})*)|[^]`, "gu");
}

/** Splits one line into cells that are safe to print. `offset` is that of its first character. */
export function cellsOf(line: string, offset = 0): Cell[] {
  let column = 0;
  return Array.from(line.matchAll(cellPattern()), ({ 0: raw, 1: emoji, 2: visible, index }) => {
    let text = raw;
    let width = emoji || isWide(raw) ? 2 : 1;
    if (!emoji && !visible) {
      text = raw === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : escapeInvisible(raw);
      width = text === raw ? 1 : text.length;
      // A mark with nothing under it would merge with its neighbour, so it gets a dotted circle.
      if (text === raw) text = "\u25cc" + raw;
    }
    column += width;
    return { text, width, start: offset + index, end: offset + index + raw.length };
  });
}

/** Text with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return cellsOf(text)
    .map((cell) => cell.text)
    .join("");
}
