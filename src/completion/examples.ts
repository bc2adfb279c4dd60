// Some text that a label may stand for, to write at the cursor and see whether it fits there.
import { tokenOf } from "../analysis/names.js";
import type { Callback, CoreParser } from "../core/node.js";
import { TEXT } from "../core/state.js";
import { startsWord } from "../core/words.js";
import { charactersOf } from "../regexp/characters.js";
import { includes } from "../regexp/ranges.js";
import { readPattern, type Term } from "../regexp/read.js";

/** Each example costs a parse. */
const MAX_EXAMPLES = 4;

/** A character is picked from these first, since most tokens are words and numbers. */
const USUAL = "aA0_\"'([{<$@#-+.";

function usualWhere(test: (char: string) => unknown): string | undefined {
  return [...USUAL].find(test);
}

/** The fewest characters that a row of a pattern needs. It ignores assertions, so it may not match. */
function shortestOf(row: readonly Term[]): string {
  return row
    .map((term) => {
      if (term.kind === "group")
        return shortestOf(term.branches[0]!).repeat(Math.min(term.min, 100));
      if (term.kind !== "character") return "";
      const { first } = charactersOf(term);
      const char = usualWhere((each) => includes(first, each.charCodeAt(0)));
      return (char ?? String.fromCharCode(first.at(-1)?.low ?? 0)).repeat(Math.min(term.min, 100));
    })
    .join("");
}

function textsOf(leaf: CoreParser): (string | undefined)[] {
  const { node } = tokenOf(leaf)?.rule ?? leaf;
  if (node.kind === "literal") return [typeof node.text === "string" ? node.text : undefined];
  if (node.kind === "unit")
    return [node.reads === TEXT ? usualWhere(node.test as Callback) : undefined];
  const regexp = node.kind === "pattern" ? node.regexp : node.kind === "primitive" && node.like?.();
  return regexp ? readPattern(regexp).map(shortestOf) : [];
}

/** A few short texts, each like what one of these leaves reads, and starting in different ways. */
export function examplesOf(leaves: readonly CoreParser[]): string[] {
  const texts = leaves.flatMap(textsOf).filter((text): text is string => !!text?.trim());
  const bySort = new Map(texts.reverse().map((text) => [startsWord(text) ? "" : text[0], text]));
  return bySort.size ? [...bySort.values()].reverse().slice(0, MAX_EXAMPLES) : ["a"];
}
