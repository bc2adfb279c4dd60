// A grammar may call its kinds of name anything. Those that the protocol knows get its icons.
import { CompletionItemKind, SymbolKind, type ClientCapabilities } from "vscode-languageserver";

/** The last kind of symbol, and of completion, that every client knows. */
const LAST_BASIC = 18;

function kindIn<Kind extends number>(
  kinds: Record<string, Kind> & { Variable: Kind },
  kind: string,
  supported: readonly Kind[] | undefined,
): Kind {
  const name = kind === "type" ? "Class" : kind.charAt(0).toUpperCase() + kind.slice(1);
  const value = kinds[name];
  const isKnown = value !== undefined && (supported?.includes(value) ?? value <= LAST_BASIC);
  return isKnown ? value : kinds.Variable;
}

export function symbolKindOf(kind: string, supported: SymbolKind[] | undefined): SymbolKind {
  return kindIn<SymbolKind>(SymbolKind, kind, supported);
}

export function completionKindOf(kind: string, client: ClientCapabilities): CompletionItemKind {
  const supported = client.textDocument?.completion?.completionItemKind?.valueSet;
  return kindIn<CompletionItemKind>(CompletionItemKind, kind, supported);
}
