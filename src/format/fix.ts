import { quote } from "../core/quote.js";

const MAX_SHOWN = 40;

/** Space around an edit is there only to keep words apart, so it is left out. */
function show(text: string): string {
  const chars = [...(text.trim() || text).slice(0, 2 * MAX_SHOWN + 1)];
  return quote(chars.slice(0, MAX_SHOWN).join("") + (chars.length > MAX_SHOWN ? "…" : ""));
}

/** An edit in words, such as `insert ";"`. `removed` is the text that it takes out. */
export function describeFix(removed: string, insert: string): string {
  if (!removed) return "insert " + show(insert);
  if (!insert.trim() && (removed.trim() || !insert)) return "delete " + show(removed);
  return `replace ${show(removed)} with ${show(insert)}`;
}

/** The same, as the title of an editor's action. */
export function titleOfFix(removed: string, insert: string): string {
  return describeFix(removed, insert).replace(/^./, (first) => first.toUpperCase());
}
