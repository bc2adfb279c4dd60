import { isAssertion, readPattern, type Term } from "./read.js";

/** The one character that a term spells, plainly or escaped. */
function characterOf({ kind, source }: Term): string | undefined {
  if (kind !== "character") return undefined;
  const [, plain, escaped, hex] = /^(?:([^.])|\\(\W)|\\u\{(\w{1,4})\})$/.exec(source) ?? [];
  return hex ? String.fromCharCode(parseInt(hex, 16)) : (plain ?? escaped);
}

function prefixesOfRow(row: readonly Term[]): string[] {
  let text = "";
  for (const term of row) {
    if (isAssertion(term)) continue;
    if (!term.min) break;
    if (term.kind === "group")
      return term.branches.flatMap(prefixesOfRow).map((rest) => text + rest);
    const character = characterOf(term);
    text += character ?? "";
    if (character === undefined || term.max > 1) break;
  }
  return [text];
}

/** Texts such that each match starts with one of them, in some case. The empty one says nothing. */
export function prefixesOf(regexp: RegExp): string[] {
  return readPattern(regexp).flatMap(prefixesOfRow);
}
