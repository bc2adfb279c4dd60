// How much survives when a line stops short after a token, above lines that are sound.
import type { SyntaxDocument } from "pipeparse/editor";
import { brokenBy, randomLines, type Damage, type Line } from "./damage.js";
import { LANGUAGES } from "./languages.js";
import { judged } from "./misses.js";
import type { Options } from "./options.js";
import { seeded, shuffled } from "./slips.js";
import { printTable, shareOf } from "./table.js";
import { isLost, leavesOf } from "./tree.js";

/** A random cut of each line; then another of each, until none is left. */
function* cutsOf(lines: Line[]): Generator<Damage> {
  const random = seeded(2);
  const uncut = new Map<Line, number[]>();
  for (let left = lines; left.length; left = left.filter((line) => uncut.get(line)!.length)) {
    for (const line of left) {
      const { clean, tokens } = line.open();
      const to = line.from + line.text.length;
      const ends = tokens.map((token) => token.to).filter((end) => end < to);
      if (!uncut.has(line)) uncut.set(line, shuffled(ends, random));
      const from = uncut.get(line)!.pop();
      if (from !== undefined) yield { clean, edit: { from, to, insert: "" } };
    }
  }
}

const judge = ({ root, errors }: SyntaxDocument) => ({
  nothingLost: !leavesOf(root).some(isLost),
  oneError: errors.length === 1,
});

export function reportCutLines(options: Options): void {
  const rows = options.languages.map((id) => {
    const language = LANGUAGES[id];
    const cases = brokenBy(cutsOf(randomLines(language, options)), language, options);
    const verdicts = judged(cases, judge, { title: language.name, show: options.show });
    return [
      language.name,
      String(verdicts.length),
      shareOf(verdicts, ({ edited }) => edited.nothingLost),
      shareOf(verdicts, ({ fresh }) => fresh.nothingLost),
      shareOf(verdicts, ({ edited }) => edited.oneError),
      shareOf(verdicts, ({ fresh }) => fresh.oneError),
    ];
  });
  const headings = [
    "Nothing lost, edited",
    "Nothing lost, fresh",
    "One error, edited",
    "One error, fresh",
  ];
  printTable(["Cut lines", "Texts", ...headings], rows);
}
