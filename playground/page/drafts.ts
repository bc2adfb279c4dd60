// What the user typed, kept in the browser's storage. Each example has a draft of its own.

export interface Example {
  title: string;
  grammar: string;
  input: string;
}

/** `good` is the last grammar that had no mistake. */
type Part = "grammar" | "input" | "good";

const PREFIX = "pipeparse playground: ";

/** Serves in place of the storage where that is forbidden or full. */
const unsaved = new Map<string, string | undefined>();

export function recall(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a text, or forgets it. Tells whether that will outlast the page. */
export function remember(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}

const original = (example: Example, part: Part): string =>
  part === "input" ? example.input : example.grammar;

export const readDraft = (example: Example, part: Part): string =>
  recall(`${example.title}/${part}`) ?? original(example, part);

export const saveDraft = (example: Example, part: Part, text: string): boolean =>
  remember(`${example.title}/${part}`, text === original(example, part) ? undefined : text);

/**
 * Runs the user's code. If it never ends, the mark stays, and `didHang` tells the next visit not to
 * run it again: otherwise one endless loop would lock the user out for good.
 */
export function guarded(action: () => void): void {
  const outer = recall("running");
  remember("running", "yes");
  try {
    action();
  } finally {
    remember("running", outer);
  }
}

export function didHang(): boolean {
  const hung = recall("running") !== undefined;
  remember("running", undefined);
  return hung;
}
