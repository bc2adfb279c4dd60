import type { Outcome, Placed } from "./outcome.js";
import { EMPTY, merged, nextStart, outcomesAt, sifted, type Page } from "./pages.js";

/** A shorter match is parsed again sooner than it is kept and found. */
const GRAIN = 256;

/** The outcomes that hold for one text, by where they start. It is immutable. */
export class Memory {
  /** The length from which a match is kept. */
  readonly grain: number;
  /** What each `chain` made for each plain value, so that a later pass meets the same sites. */
  readonly made: WeakMap<object, Map<unknown, unknown>>;
  private readonly root: Page;

  private constructor({ grain, made }: Pick<Memory, "grain" | "made">, root: Page) {
    this.grain = grain;
    this.made = made;
    this.root = root;
  }

  static empty(grain = GRAIN): Memory {
    return new Memory({ grain, made: new WeakMap() }, EMPTY);
  }

  /** The first offset from `at` on where an outcome starts; `Infinity` if there is none. */
  nextStart(at: number): number {
    return nextStart(this.root, at);
  }

  /** The longest outcome of a site at an offset that passes a test. */
  longest(site: object, at: number, test: (outcome: Outcome) => boolean): Outcome | undefined {
    let best: Outcome | undefined;
    for (const outcome of outcomesAt(this.root, at)) {
      if (outcome.site === site && outcome.length > (best?.length ?? 0) && test(outcome))
        best = outcome;
    }
    return best;
  }

  /** With these outcomes too. */
  with(added: readonly Placed[]): Memory {
    return added.length ? new Memory(this, merged(this.root, added)) : this;
  }

  /** For the text in which `size` units stand in place of those from `from` to `to`. */
  edited(from: number, to: number, size: number): Memory {
    const shift = size - (to - from);
    const root = sifted(this.root, (start, { ahead, behind }) =>
      start + ahead < from ? start : start - behind > to ? start + shift : -1,
    );
    return new Memory(this, root);
  }

  /** Without the outcomes that ran over any offset from `from` to `to`. The text stays as it is. */
  without(from: number, to = from): Memory {
    const root = sifted(this.root, (start, { ahead }) =>
      start + ahead < from || start > to ? start : -1,
    );
    return new Memory(this, root);
  }
}
