// An engine makes `object[key] = value` quick only where that line of code always sets the same key,
// and otherwise it takes ten times as long. Closures share their code, so this file has many copies
// of that line, and gives one to each key of the objects that a program makes most.

/** The copy that all other keys share. */
export const SHARED_SITE = -1;

/** With many more, the engine would not inline `setKey`. */
const SITES = 36;
let taken = 0;

/** A copy for one key alone, while there are any left. */
export function takeSite(): number {
  return taken < SITES ? taken++ : SHARED_SITE;
}

/** Sets `o[k]` to `v`, whichever site is given. */
export function setKey(site: number, o: Record<string, unknown>, k: string, v: unknown): void {
  // prettier-ignore
  switch (site) {
    case 0: o[k] = v; return; case 1: o[k] = v; return; case 2: o[k] = v; return;
    case 3: o[k] = v; return; case 4: o[k] = v; return; case 5: o[k] = v; return;
    case 6: o[k] = v; return; case 7: o[k] = v; return; case 8: o[k] = v; return;
    case 9: o[k] = v; return; case 10: o[k] = v; return; case 11: o[k] = v; return;
    case 12: o[k] = v; return; case 13: o[k] = v; return; case 14: o[k] = v; return;
    case 15: o[k] = v; return; case 16: o[k] = v; return; case 17: o[k] = v; return;
    case 18: o[k] = v; return; case 19: o[k] = v; return; case 20: o[k] = v; return;
    case 21: o[k] = v; return; case 22: o[k] = v; return; case 23: o[k] = v; return;
    case 24: o[k] = v; return; case 25: o[k] = v; return; case 26: o[k] = v; return;
    case 27: o[k] = v; return; case 28: o[k] = v; return; case 29: o[k] = v; return;
    case 30: o[k] = v; return; case 31: o[k] = v; return; case 32: o[k] = v; return;
    case 33: o[k] = v; return; case 34: o[k] = v; return; case 35: o[k] = v; return;
    default: o[k] = v;
  }
}
