// Prints the cases that miss, for `--show`.
import type { Diagnostic } from "pipeparse";
import type { SyntaxDocument } from "pipeparse/editor";
import type { Case } from "./damage.js";
import { isLost, isMissing, leavesOf } from "./tree.js";

const LINES_AROUND = 3;
const LISTED = 4;

function quote(text: string): string {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 45)} … ${text.slice(-20)}` : text);
}

function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `${lines.length}:${lines.at(-1)!.length + 1}`;
}

function firstOf(items: string[]): string[] {
  const more = items.length - LISTED;
  return more > 0 ? [...items.slice(0, LISTED), `and ${more} more`] : items;
}

/** The numbered lines around an offset, which is marked. */
function excerpt(text: string, offset: number): string[] {
  const at = text.slice(0, offset).split("\n").length - 1;
  const first = Math.max(at - LINES_AROUND, 0);
  return `${text.slice(0, offset)}¦${text.slice(offset)}`
    .split(/\r?\n/)
    .slice(first, at + LINES_AROUND + 1)
    .map((line, index) => `${String(first + index + 1).padStart(6)} | ${line.slice(0, 120)}`);
}

function describeErrors(text: string, errors: readonly Diagnostic[]): string[] {
  const described = errors.map((error) => {
    const parts = [`${placeIn(text, error.span.start.offset)} ${error.message.slice(0, 80)}`];
    if (error.fix) {
      const { from, to, insert } = error.fix;
      parts.push(`fix ${placeIn(text, from)} ${quote(text.slice(from, to))} → ${quote(insert)}`);
    }
    if ("hole" in error && error.hole) {
      const { offset, name } = error.hole as { offset: number; name: string };
      parts.push(`hole ${placeIn(text, offset)} ${name}`);
    }
    return parts.join("; ");
  });
  return firstOf(described);
}

function describe({ text, errors, root }: SyntaxDocument): string {
  const leaves = leavesOf(root).flatMap((leaf) => {
    const { name, from, to, parent } = leaf;
    if (isLost(leaf)) return `${placeIn(text, from)} lost ${quote(text.slice(from, to))}`;
    if (!isMissing(leaf)) return [];
    return `${placeIn(text, from)} missing ${quote(name)} in ${parent?.name || "the root"}`;
  });
  return [...describeErrors(text, errors), `error leaves: ${firstOf(leaves).join(", ") || "none"}`]
    .map((line) => `    ${line}`)
    .join("\n");
}

/** Prints a text with its errors, under a title. */
export function printText(title: string, document: SyntaxDocument, offset: number): void {
  console.log([title, ...excerpt(document.text, offset), describe(document), ""].join("\n"));
}

/** Prints the place at which a text first differs from the clean one, with its errors. */
export function printSlip(
  title: string,
  clean: string,
  text: string,
  errors: readonly Diagnostic[],
): void {
  let at = 0;
  while (at < text.length && text[at] === clean[at]) at++;
  console.log(`${title}: after ¦ was ${quote(clean.slice(at).split("\n", 1)[0]!)}`);
  const described = describeErrors(text, errors).map((line) => `    ${line}`);
  console.log([...excerpt(text, at), ...described, ""].join("\n"));
}

type Verdict = Record<string, boolean>;

/** Judges each case in both ways, and prints the first `show` of which some measure is false. */
export function judged<V extends Verdict>(
  cases: Iterable<Case>,
  judge: (document: SyntaxDocument, damaged: Case) => V,
  { title, show }: { title: string; show: number },
): { edited: V; fresh: V }[] {
  const missesOf = (verdict: Verdict): string =>
    Object.keys(verdict)
      .filter((measure) => !verdict[measure])
      .join(", ");
  return Array.from(cases, (each, index) => {
    const verdicts = { edited: judge(each.edited, each), fresh: judge(each.fresh, each) };
    if ((missesOf(verdicts.edited) || missesOf(verdicts.fresh)) && show-- > 0) {
      const { from, to } = each.edit;
      const [edited, fresh] = (["edited", "fresh"] as const).map((way) => {
        const misses = missesOf(verdicts[way]);
        return misses ? `misses ${misses}\n${describe(each[way])}` : "passes";
      });
      console.log(`${title}, case ${index + 1}: ¦ was ${quote(each.clean.text.slice(from, to))}`);
      console.log(excerpt(each.fresh.text, from).join("\n"));
      console.log(
        edited === fresh ? `  both: ${fresh}\n` : `  edited: ${edited}\n  fresh: ${fresh}\n`,
      );
    }
    return verdicts;
  });
}
