// Makes objects whose keys are known beforehand, without generating code.
//
// An engine makes `object[key] = value` quick only where that line always sets the same key, and
// otherwise it takes several times as long. Closures share their code, so `setKey` has many copies of
// that line, called sites. Each key of the objects that a program makes most gets one of its own.

export interface Key {
  readonly name: string;
  site: number;
}

/** With many more, the engine would not inline `setKey`. */
const SITES = 36;
const SHARED_SITE = -1;
let sitesTaken = 0;

/** The keys of a shape get their sites once it has made this many objects. */
const HOT = 500;
/** V8 makes a slow table of an object that is given more keys than this, unless it knows that shape. */
const MANY_KEYS = 16;

export class Shape {
  readonly keys: readonly Key[];
  /** Whether a key, such as `__proto__`, becomes an own property only in a copy of `model`. */
  private readonly inherits: boolean;
  /** While this lives, the engine knows the shape. */
  private readonly model: object | undefined;
  private made = 0;

  constructor(names: readonly string[]) {
    this.keys = names.map((name) => ({ name, site: SHARED_SITE }));
    this.inherits = names.some((name) => name in Object.prototype);
    this.model =
      this.inherits || names.length > MANY_KEYS
        ? Object.fromEntries(names.map((name) => [name, undefined]))
        : undefined;
  }

  /** An object to give the keys to, in order. */
  start(): Record<string, unknown> {
    if (this.made < HOT && ++this.made === HOT)
      for (const key of this.keys) if (sitesTaken < SITES) key.site = sitesTaken++;
    // Copies are avoided, since each one that a user adds a key to gets a shape of its own.
    return this.inherits ? { ...this.model } : {};
  }
}

export function setKey(o: Record<string, unknown>, { name: k, site }: Key, v: unknown): void {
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
