import ts from "typescript";

/** One name that an entry point exports. */
export interface PublicExport {
  specifier: string;
  name: string;
  /** What the name finally refers to, past any re-exports. */
  symbol: ts.Symbol;
}

/** Follows imports and re-exports to the symbol that holds the declarations. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Every value and type that the given entry files export, sorted by name within each. */
export function publicExports(
  program: ts.Program,
  entries: { specifier: string; source: string }[],
): PublicExport[] {
  const checker = program.getTypeChecker();
  return entries.flatMap(({ specifier, source }) => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${source} is missing, or exports nothing`);
    return checker
      .getExportsOfModule(module)
      .map((symbol) => ({ specifier, name: symbol.name, symbol: resolveAlias(checker, symbol) }))
      .sort((a, b) => a.name.localeCompare(b.name, "en"));
  });
}
