// The browser's storage, which may be full or forbidden. Its keys are part of the product:
//
//   TITLE/grammar, TITLE/input   a text; absent while it is that of the example
//   TITLE/good                   the last grammar that had no mistake
//   TITLE/shared                 present until the user agrees to run what a link brought
//   TITLE/running                present while the grammar runs
//   example, tab                 what was open last

const PREFIX = "pipeparse playground: ";

/** Storage that all tabs share, or this tab's own. Even naming one may throw. */
type Area = "localStorage" | "sessionStorage";

export function read(key: string, area: Area = "localStorage"): string | undefined {
  try {
    return window[area].getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a text, or forgets it. Tells whether that worked. */
export function write(key: string, text: string | undefined, area: Area = "localStorage"): boolean {
  try {
    if (text === undefined) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

/** The titles that have a text. A stored list of them could be overwritten by another tab. */
export function storedTitles(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => /^(.*)\/(?:grammar|input)$/s.exec(key.slice(PREFIX.length))?.[1] ?? []);
  } catch {
    return [];
  }
}

/** A tab comes back to its own choice, and a new tab starts at the latest. */
export const recallChoice = (key: "example" | "tab"): string | undefined =>
  read(key, "sessionStorage") ?? read(key);

export function rememberChoice(key: "example" | "tab", choice: string): void {
  write(key, choice, "sessionStorage");
  write(key, choice);
}
