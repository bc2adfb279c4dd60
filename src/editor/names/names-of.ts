import { demandOptions } from "../../core/arguments.js";
import { remembered } from "../../regexp/cache.js";
import { Document } from "../document.js";
import type { TreeBuilder } from "../tree/builder.js";
import type { SyntaxDocument } from "../types.js";
import { NameTable } from "./table.js";
import type { Names, NamesOptions } from "./types.js";

const tablesOf = /* @__PURE__ */ remembered((_: TreeBuilder) => new Map<boolean, NameTable>());

/** `namesOf`, with the members that the adapters need. */
export function nameTableOf(document: SyntaxDocument, options?: NamesOptions): NameTable {
  const builder = Document.builderOf(document, "namesOf");
  demandOptions(options, "namesOf");
  const ignoreCase = !!options?.ignoreCase;
  const tables = tablesOf(builder);
  if (!tables.has(ignoreCase)) tables.set(ignoreCase, new NameTable(document, builder, ignoreCase));
  return tables.get(ignoreCase)!;
}

/**
 * Gives the declarations and uses that `scope`, `declares` and `refers` mark in a document, whose
 * text may be broken.
 *
 * @example
 * const jump = seq(letter().pipe(declares("label")), ":goto ", letter().pipe(refers("label")));
 * const names = namesOf(openDocument(jump, "a:goto a"));
 * names.declarationAt(7)?.from; // => 0
 * names.referencesTo(names.declarations[0]!); // => [{ name: "a", from: 7, to: 8 }]
 */
export function namesOf(document: SyntaxDocument, options?: NamesOptions): Names {
  return nameTableOf(document, options);
}
