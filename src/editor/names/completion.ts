import { meaningOf } from "../../analysis/table.js";
import { parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { lastWordOf } from "../../core/words.js";
import { remembered } from "../../regexp/cache.js";
import { Document } from "../document.js";
import { checkOffset } from "../edits.js";
import type { SyntaxDocument } from "../types.js";
import { kindsFrom } from "./fitting.js";
import { nameTableOf } from "./names-of.js";
import type { NamesOptions } from "./types.js";

/** How far before the cursor a name may have begun. */
const MAX_TYPED = 100;

/** A name that may be offered. */
export interface KindAndName {
  readonly kind: string;
  readonly name: string;
}

export interface NameCompletions {
  /** Where the name that is being typed starts; the cursor, if none was begun. */
  readonly from: number;
  /** The kinds that fit there. */
  readonly kinds: readonly string[];
  /** Each name of those kinds once, innermost first. An editor narrows them by what was typed. */
  readonly names: readonly KindAndName[];
}

export interface NameCompletionOptions extends NamesOptions {
  /** Names that are seen everywhere, beneath the document's own: built-in ones, or those of other files. */
  readonly outer?: readonly KindAndName[] | undefined;
}

/** Whether a grammar may have a use. One that has none is spared the whole tree that names need. */
const mayRefer = /* @__PURE__ */ remembered((grammar: CoreParser): boolean =>
  parsersOf(grammar).some((part) => ["refers", "dynamic"].includes(meaningOf(part).type)),
);

/** What may have been typed of a name, longest first: the last word, or more for one such as `$a` or `a-b`. */
function beginnings(before: string, names: readonly KindAndName[]): string[] {
  const word = lastWordOf(before);
  const run = /\S*$/.exec(before)![0];
  const longer: string[] = [];
  const unusual = names.filter(({ name }) => /\W/.test(name)).map(({ name }) => name.toLowerCase());
  for (let length = run.length; length > word.length; length--) {
    const typed = run.slice(-length);
    if (unusual.some((name) => name.startsWith(typed.toLowerCase()))) longer.push(typed);
  }
  return [...longer, word];
}

/** The visible names of the kinds that fit at the cursor. */
export function completeNames(
  document: SyntaxDocument,
  offset: number,
  { outer = [], ignoreCase }: NameCompletionOptions = {},
): NameCompletions {
  const builder = Document.builderOf(document, "completeNames");
  const { text, mended } = builder;
  checkOffset(offset, text.length, "completeNames", "offset");
  const before = text.slice(Math.max(0, offset - MAX_TYPED), offset);
  const wordAt = offset - lastWordOf(before).length;
  const none = { from: wordAt, kinds: [], names: [] };
  if (!mayRefer(mended.parsed.snapshot.setup.parser)) return none;

  const table = nameTableOf(document, { ignoreCase });
  // A mend may have read the word that is being typed as a declaration.
  const own = table.visibleAt(wordAt).filter(({ from, to }) => to <= wordAt || offset <= from);
  const visible = [...own, ...outer];
  for (const typed of beginnings(before, visible)) {
    const from = offset - typed.length;
    const ofKinds = (kinds: readonly string[]): KindAndName[] =>
      visible.filter(({ kind }) => kinds.includes(kind));
    const kinds = kindsFrom(builder, from, (kinds) => ofKinds(kinds)[0]?.name);
    if (!kinds.length) continue;
    const names = new Map<string, KindAndName>();
    for (const each of ofKinds(kinds))
      if (!names.has(table.keyOf(each.name))) names.set(table.keyOf(each.name), each);
    return { from, kinds, names: [...names.values()] };
  }
  return none;
}
