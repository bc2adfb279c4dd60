// Whether a block is closed in the right place when the line of its closer is lost.
import type { SyntaxDocument } from "pipeparse/editor";
import { applied, brokenBy, randomLines, type Case, type Damage, type Line } from "./damage.js";
import { LANGUAGES } from "./languages.js";
import { judged } from "./misses.js";
import type { Options } from "./options.js";
import { printTable, shareOf } from "./table.js";
import { isSameTree } from "./tree.js";

const KINDS = {
  "Lost closers": /^\s*(?:end|END|[)\]}])\s*$/,
  "Lost closers with `,` or `;`": /^\s*(?:end|END|[)\]}])\s*[,;]\s*$/,
};

function* lossesOf(lines: Line[], pattern: RegExp): Generator<Damage> {
  for (const line of lines.filter(({ text }) => pattern.test(text))) {
    const { clean, tokens } = line.open();
    // A line of a comment or a string may look the same.
    if (tokens[0]?.from !== line.from + line.text.search(/\S/)) continue;
    yield { clean, edit: { from: line.from, to: line.next, insert: "" } };
  }
}

function judge(document: SyntaxDocument, { clean, edit }: Case) {
  // The tree is right without a separator that the grammar can do without.
  const separator = clean.text.slice(edit.from, edit.to).search(/[,;]/);
  const fixes = document.errors.flatMap(({ fix }) => fix ?? []);
  return {
    rightTree:
      isSameTree(clean, document) ||
      (separator >= 0 && isSameTree(clean, document, edit.from + separator)),
    sameText: applied(document.text, fixes) === clean.text,
  };
}

export function reportLostClosers(options: Options): void {
  for (const [kind, pattern] of Object.entries(KINDS)) {
    const rows = options.languages.flatMap((id) => {
      const language = LANGUAGES[id];
      const cases = brokenBy(lossesOf(randomLines(language, options), pattern), language, options);
      const verdicts = judged(cases, judge, { title: language.name, show: options.show });
      const shares = [
        shareOf(verdicts, ({ edited }) => edited.rightTree),
        shareOf(verdicts, ({ fresh }) => fresh.rightTree),
        shareOf(verdicts, ({ edited }) => edited.sameText),
        shareOf(verdicts, ({ fresh }) => fresh.sameText),
      ];
      return verdicts.length ? [[language.name, String(verdicts.length), ...shares]] : [];
    });
    const headings = [
      "Right tree, edited",
      "Right tree, fresh",
      "Same text, edited",
      "Same text, fresh",
    ];
    printTable([kind, "Texts", ...headings], rows);
  }
}
