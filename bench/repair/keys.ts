// Types into a document as in an editor that closes nothing by itself.
import type { Parser } from "pipeparse";
import type { Highlight, SyntaxDocument } from "pipeparse/editor";
import { openClean } from "./languages.js";
import type { Scene } from "./scenes.js";
import { seeded, shuffled } from "./slips.js";

const HALF_SCREEN = 30;

/** A text with an empty line, and the keys to type there. */
export interface Place {
  text: string;
  offset: number;
  keys: string[];
}

export interface Key {
  document: SyntaxDocument;
  cursor: number;
  time: number;
  keepsColours: boolean;
}

/** Random places in the middle half of a text, at which the finished typing is valid code. */
export function* placesIn(text: string, scene: Scene, grammar: Parser<unknown>): Generator<Place> {
  const clean = openClean(grammar, text);
  const lines = [...text.matchAll(/^([ \t]*).*$/gm)];
  const middle = lines.slice(lines.length / 4, (lines.length * 3) / 4);
  for (const { 0: line, 1: indent = "", index } of shuffled(middle, seeded(1))) {
    if (!scene.above.test(line)) continue;
    const offset = index + indent.length;
    const { kind, from } = clean.nodeAt(offset);
    if (kind !== "token" || from !== offset) continue;
    // The closing quotes of a string may be a token of their own.
    if (clean.highlights(index - 1, index).some(({ style }) => style === "string")) continue;
    const typed = scene.typed.replaceAll("\n", `\n${indent}`);
    const around = (middle: string) => `${text.slice(0, offset)}${middle}\n${text.slice(index)}`;
    // Enter brings the next line's indentation with it.
    const keys = typed.match(/\n\s*|./gu)!;
    if (grammar.parse(around(typed)).ok) yield { text: around(""), offset, keys };
  }
}

/** The style of each character of a stretch. White space shows none. */
function coloursOf(highlights: Highlight[], start: number, stretch: string): string {
  const styles = new Array<string>(stretch.length).fill("");
  for (const { from, to, style } of highlights) {
    styles.fill(style, Math.max(from - start, 0), Math.max(to - start, 0));
  }
  return styles.filter((_, at) => /\S/.test(stretch[at]!)).join();
}

/** Each key is an edit, after which the errors and the colours of a screen are read. */
export function* typeAt({ text, offset, keys }: Place, grammar: Parser<unknown>): Generator<Key> {
  const above = text
    .slice(0, offset)
    .split("\n")
    .slice(-HALF_SCREEN - 1)
    .join("\n");
  const below = text
    .slice(offset)
    .split("\n", HALF_SCREEN + 1)
    .join("\n");
  const top = offset - above.length;
  let document = openClean(grammar, text);
  let cursor = offset;
  const screen = () => document.highlights(top, cursor + below.length);
  const untouched = (highlights: Highlight[]) =>
    `${coloursOf(highlights, top, above)} ${coloursOf(highlights, cursor, below)}`;

  const before = untouched(screen());
  for (const insert of keys) {
    const start = performance.now();
    document = document.edit({ from: cursor, to: cursor, insert });
    cursor += insert.length;
    void document.errors;
    const highlights = screen();
    const time = performance.now() - start;
    yield { document, cursor, time, keepsColours: untouched(highlights) === before };
  }
}
