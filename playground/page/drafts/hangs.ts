// A grammar runs in the page, so an endless loop freezes it. A mark in the storage, left behind by
// a run that never ended, keeps later visits from running that grammar again.
import { read, write } from "./storage.js";

const keyOf = (title: string): string => `${title}/running`;

export const didHang = (title: string): boolean =>
  (read(keyOf(title)) ?? read(keyOf(title), "sessionStorage")) !== undefined;

export function markHang(title: string): void {
  // The tab's own storage has room when the other is full, and outlasts a reload.
  if (!write(keyOf(title), "yes")) write(keyOf(title), "yes", "sessionStorage");
}

export function forgetHang(title: string): void {
  write(keyOf(title), undefined);
  write(keyOf(title), undefined, "sessionStorage");
}

/** Does something that may run the user's code. A mark that is already there stays. */
export function guarded(title: string, action: () => void): void {
  if (didHang(title)) return action();
  markHang(title);
  try {
    action();
  } finally {
    forgetHang(title);
  }
}

/** Version 1 of the format has one mark, `running`, which stands for the example that was open. */
export function migrateHang(firstTitle: string): void {
  if (read("running") === undefined) return;
  markHang(read("example") ?? firstTitle);
  write("running", undefined);
}
