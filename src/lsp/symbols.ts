import type { DocumentSymbol, SymbolInformation } from "vscode-languageserver";
import type { Extent } from "../core/extent.js";
import type { Declaration } from "../editor/index.js";
import { symbolKindOf } from "./kinds.js";
import { rangeOf } from "./positions.js";
import type { Source } from "./project.js";
import type { Request } from "./request.js";

/** The most that a search of the workspace gives. */
const MAX_FOUND = 1000;

/** A declaration's rule, or just its name if it is in none. A parameter's rule is its function's. */
function extentOf(declaration: Declaration): Extent {
  const { node, kind } = declaration;
  return node.parent && kind !== "parameter" ? node : declaration;
}

export function documentSymbols(
  { project, client }: Request,
  { uri, document }: Source,
): DocumentSymbol[] | SymbolInformation[] {
  const { symbolKind, hierarchicalDocumentSymbolSupport } =
    client.textDocument?.documentSymbol ?? {};
  const declared = project
    .names(document)
    .declarations.filter(({ implicit, name }) => !implicit && name.trim())
    .map((declaration) => ({ declaration, extent: extentOf(declaration) }))
    .sort((a, b) => a.extent.from - b.extent.from || b.extent.to - a.extent.to);

  const top: DocumentSymbol[] = [];
  const flat: SymbolInformation[] = [];
  const around: { symbol: DocumentSymbol; extent: Extent }[] = [];
  for (const { declaration, extent } of declared) {
    const { name } = declaration;
    const kind = symbolKindOf(declaration.kind, symbolKind?.valueSet);
    const range = rangeOf(document, extent);
    const selectionRange = rangeOf(document, declaration);
    const symbol = { name, detail: declaration.kind, kind, range, selectionRange };

    while (around.length && around.at(-1)!.extent.to < extent.to) around.pop();
    // The names of one rule stand side by side, and the first holds what is declared within it.
    const sharesRule = around.at(-1)?.extent === extent;
    const parent = around.at(sharesRule ? -2 : -1)?.symbol;
    if (!sharesRule) around.push({ symbol, extent });
    (parent ? (parent.children ??= []) : top).push(symbol);
    flat.push({
      name,
      kind,
      location: { uri, range },
      ...(parent && { containerName: parent.name }),
    });
  }
  return hierarchicalDocumentSymbolSupport ? top : flat;
}

/** Whether a name has the letters of a query, in their order. */
function matches(name: string, query: string): boolean {
  let at = 0;
  return [...query].every((letter) => (at = name.indexOf(letter, at) + 1) > 0);
}

export async function workspaceSymbols(
  request: Request,
  query: string,
): Promise<SymbolInformation[]> {
  const { project, client } = request;
  await request.wholeWorkspace();
  const supported = client.workspace?.symbol?.symbolKind?.valueSet;
  const lower = query.toLowerCase();
  return [...project.index().summaries.values()]
    .flatMap(({ exports }) => exports.filter(({ name }) => matches(name.toLowerCase(), lower)))
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, MAX_FOUND)
    .map(({ file, kind, name, range }) => ({
      name,
      kind: symbolKindOf(kind, supported),
      location: { uri: project.uriOf(file), range },
    }));
}
