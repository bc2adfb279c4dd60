// The checks that a rename must pass.
import type { Extent } from "../core/extent.js";
import { quote } from "../core/quote.js";
import type { Declaration } from "../editor/index.js";
import type { NameTable } from "../editor/names/table.js";
import type { NameIndex, Summary } from "./name-index.js";
import { positionOf, textOf } from "./positions.js";

/** A name in a file whose meaning would change. Its line counts from 0. */
export interface Clash {
  name: string;
  line: number;
}

/** Each declaration and use of a document: what it is, and where. */
function marksOf(names: NameTable): (Extent & { what: string })[] {
  return [
    ...names.declarations.map(({ from, to, kind }) => ({ from, to, what: quote(kind) })),
    ...names.references.map(({ use, kinds }) => ({ ...use, what: JSON.stringify(kinds) })),
  ];
}

/** Whether the grammar reads the renamed text as it did the old: with no new error, and the same marks. */
export function readsAlike(
  before: NameTable,
  after: NameTable,
  renamed: readonly Extent[],
  name: string,
): boolean {
  const starts = new Set(renamed.map(({ from }) => from));
  const [old, current] = [marksOf(before), marksOf(after)];
  return (
    after.document.errors.length <= before.document.errors.length &&
    old.length === current.length &&
    old.every(({ from, what }, index) => {
      const mark = current[index]!;
      return mark.what === what && (!starts.has(from) || textOf(after.document, mark) === name);
    })
  );
}

/** The first use that would mean something else within its own file. `renamed` is a declaration there, or uses of one elsewhere. */
export function clashWithin(
  names: NameTable,
  renamed: Declaration | readonly Extent[],
  name: string,
): Clash | undefined {
  const use =
    "kind" in renamed
      ? names.changedByRename(renamed, name)
      : renamed
          .map(({ from }) => names.referenceAt(from)!)
          .find((reference) => names.meaningAs(reference, name))?.use;
  return use && { name: use.name, line: positionOf(names.document, use.from).line };
}

/** The first use that would mean something else in another file, once these files had these summaries. */
export function clashBetween(
  index: NameIndex,
  changed: Map<string, Summary>,
  names: string[],
): (Clash & { file: string }) | undefined {
  const files = new Set(names.flatMap((name) => index.importsNamed(name).map(({ file }) => file)));
  const imports = () => [...files].flatMap((file) => index.summaries.get(file)!.imports);
  const meanings = (): string[] =>
    imports().map((each) => {
      const found = index.resolve(each);
      return found ? `${found.index} ${found.file}` : "";
    });
  const before = meanings();
  const kept = [...changed.keys()].map((file) => [file, index.summaries.get(file)] as const);
  for (const [file, summary] of changed) index.set(file, summary);
  const after = meanings();
  for (const [file, summary] of kept) index.set(file, summary);
  const use = imports().find((_, place) => before[place] !== after[place]);
  return use && { file: use.file, name: use.name, line: use.range.start.line };
}
