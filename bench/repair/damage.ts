// Takes a part of a line out of valid documents, and opens what is left in both ways.
import type { TextEdit } from "pipeparse";
import { openDocument, type SyntaxDocument, type SyntaxNode } from "pipeparse/editor";
import { openClean, type Language } from "./languages.js";
import type { Options } from "./options.js";
import { seeded, shuffled } from "./slips.js";
import { leavesOf } from "./tree.js";

const CASES = 500;

export interface Line {
  /** Without its line break. */
  text: string;
  from: number;
  /** The start of the next line. */
  next: number;
  /** The valid document that holds it, and the tokens that end on it. */
  open(): { clean: SyntaxDocument; tokens: SyntaxNode[] };
}

export interface Damage {
  clean: SyntaxDocument;
  edit: TextEdit;
}

export interface Case extends Damage {
  edited: SyntaxDocument;
  fresh: SyntaxDocument;
}

/** The lines of all of a language's documents, in a seeded order. */
export function randomLines({ grammar, documents }: Language, options: Options): Line[] {
  const lines = documents(options).flatMap((document) => {
    const whole = document.endsWith("\n") ? document : document + "\n";
    let clean: SyntaxDocument | undefined;
    let tokens: SyntaxNode[] | undefined;
    return [...whole.matchAll(/([^\n]*?)\r?\n/g)].map(({ 0: all, 1: text = "", index: from }) => ({
      text,
      from,
      next: from + all.length,
      open() {
        clean ??= openClean(grammar, whole);
        tokens ??= leavesOf(clean.root).filter(({ kind }) => kind === "token");
        return { clean, tokens: tokens.filter(({ to }) => from < to && to <= from + text.length) };
      },
    }));
  });
  return shuffled(lines, seeded(1));
}

/** Makes edits that do not overlap. */
export function applied(text: string, edits: readonly TextEdit[]): string {
  return [...edits]
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .reduceRight(
      (rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to),
      text,
    );
}

/** The first of the damages that make a text invalid. */
export function* brokenBy(
  damages: Iterable<Damage>,
  { grammar }: Language,
  { count = CASES }: Options,
): Generator<Case> {
  for (const { clean, edit } of damages) {
    const text = applied(clean.text, [edit]);
    if (grammar.parse(text).ok) continue;
    yield { clean, edit, edited: clean.edit(edit), fresh: openDocument(grammar, text) };
    if (--count === 0) return;
  }
}
