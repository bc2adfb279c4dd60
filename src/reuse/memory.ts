import type { Outcome, Placed } from "./outcome.js";
import { lastAtMost } from "./search.js";

/** Some outcomes in order of their starts, which count from the page's origin. */
interface Page {
  readonly starts: readonly number[];
  readonly outcomes: readonly Outcome[];
  /** All that they looked at lies between these. */
  readonly low: number;
  readonly reach: number;
}

/** A page with more outcomes than twice this is split. */
const PAGE_SIZE = 48;

/** A shorter match is parsed again sooner than it is kept and found. */
const GRAIN = 256;

/** Of two outcomes at one start, the newer takes the older's place if they are much alike. */
function replaces(newer: Outcome, older: Outcome): boolean {
  return newer.site === older.site && Math.clz32(newer.length) === Math.clz32(older.length);
}

/** Collects the pages of a new memory, from left to right. */
class Binder {
  readonly pages: Page[] = [];
  readonly origins: number[] = [];

  addPage(page: Page, origin: number): void {
    this.pages.push(page);
    this.origins.push(origin);
  }

  /** Outcomes with one start stay on one page. */
  addOutcomes(all: readonly Placed[]): void {
    for (let index = 0; index < all.length;) {
      const origin = all[index]!.start;
      const page = { starts: [] as number[], outcomes: [] as Outcome[], low: 0, reach: 0 };
      const least = all.length - index > 2 * PAGE_SIZE ? index + PAGE_SIZE : all.length;
      for (; index < least || all[index]?.start === all[index - 1]!.start; index++) {
        const { start, outcome } = all[index]!;
        page.starts.push(start - origin);
        page.outcomes.push(outcome);
        page.low = Math.min(page.low, start - origin - outcome.behind);
        page.reach = Math.max(page.reach, start - origin + outcome.ahead);
      }
      this.addPage(page, origin);
    }
  }
}

/**
 * The outcomes that hold for one text, by where they start. It is immutable. A change shares all the
 * pages that it does not touch, and moves a page by its origin alone.
 */
export class Memory {
  /** The length from which a match is kept. */
  readonly grain: number;
  /** What each `chain` made for each plain value, so that a later pass meets the same sites. */
  readonly made: WeakMap<object, Map<unknown, unknown>>;
  private readonly pages: readonly Page[];
  private readonly origins: readonly number[];

  private constructor({ grain, made }: Pick<Memory, "grain" | "made">, { pages, origins }: Binder) {
    this.grain = grain;
    this.made = made;
    this.pages = pages;
    this.origins = origins;
  }

  static empty(grain = GRAIN): Memory {
    return new Memory({ grain, made: new WeakMap() }, new Binder());
  }

  /** The first offset from `at` on where an outcome starts; `Infinity` if there is none. */
  nextStart(at: number): number {
    const { pages, origins } = this;
    const index = lastAtMost(origins, at);
    if (index >= 0) {
      const { starts } = pages[index]!;
      const next = starts[lastAtMost(starts, at - origins[index]! - 1) + 1];
      if (next !== undefined) return origins[index]! + next;
    }
    return origins[index + 1] ?? Infinity;
  }

  /** The longest outcome of a site at an offset that passes a test. */
  longest(site: object, at: number, test: (outcome: Outcome) => boolean): Outcome | undefined {
    const index = lastAtMost(this.origins, at);
    if (index < 0) return undefined;
    const { starts, outcomes } = this.pages[index]!;
    const start = at - this.origins[index]!;
    let best: Outcome | undefined;
    for (let i = lastAtMost(starts, start); i >= 0 && starts[i] === start; i--) {
      const outcome = outcomes[i]!;
      if (outcome.site === site && outcome.length > (best?.length ?? 0) && test(outcome))
        best = outcome;
    }
    return best;
  }

  /** With these outcomes too. */
  with(added: readonly Placed[]): Memory {
    if (!added.length) return this;
    const sorted = [...added].sort((a, b) => a.start - b.start);
    const binder = new Binder();
    const { pages, origins } = this;
    let taken = 0;
    for (let index = 0; index < Math.max(pages.length, 1); index++) {
      const from = taken;
      while (taken < sorted.length && sorted[taken]!.start < (origins[index + 1] ?? Infinity))
        taken++;
      if (taken === from) binder.addPage(pages[index]!, origins[index]!);
      else binder.addOutcomes(merge(this.placedOn(index), sorted.slice(from, taken)));
    }
    return new Memory(this, binder);
  }

  /** For the text in which `size` units stand in place of those from `from` to `to`. */
  edited(from: number, to: number, size: number): Memory {
    const shift = size - (to - from);
    const binder = new Binder();
    this.pages.forEach((page, index) => {
      const origin = this.origins[index]!;
      if (origin + page.reach < from) return binder.addPage(page, origin);
      if (origin + page.low > to) return binder.addPage(page, origin + shift);
      const kept: Placed[] = [];
      for (const placed of this.placedOn(index)) {
        const { start, outcome } = placed;
        if (start + outcome.ahead < from) kept.push(placed);
        else if (start - outcome.behind > to) kept.push({ start: start + shift, outcome });
      }
      binder.addOutcomes(kept);
    });
    return new Memory(this, binder);
  }

  /** Without the outcomes that ran over any offset from `from` to `to`. The text stays as it is. */
  without(from: number, to = from): Memory {
    const binder = new Binder();
    const isClear = ({ start, outcome }: Placed): boolean =>
      start > to || start + outcome.ahead < from;
    this.pages.forEach((page, index) => {
      const origin = this.origins[index]!;
      if (origin > to || origin + page.reach < from) binder.addPage(page, origin);
      else binder.addOutcomes(this.placedOn(index).filter(isClear));
    });
    return new Memory(this, binder);
  }

  private placedOn(index: number): Placed[] {
    const page = this.pages[index];
    const origin = this.origins[index]!;
    return page?.outcomes.map((outcome, i) => ({ start: origin + page.starts[i]!, outcome })) ?? [];
  }
}

/** Joins two lists that are in order. */
function merge(older: readonly Placed[], newer: readonly Placed[]): Placed[] {
  const all: Placed[] = [];
  let taken = 0;
  for (const placed of newer) {
    while (taken < older.length && older[taken]!.start <= placed.start) all.push(older[taken++]!);
    let like = all.length - 1;
    while (all[like]?.start === placed.start && !replaces(placed.outcome, all[like]!.outcome))
      like--;
    if (all[like]?.start === placed.start) all[like] = placed;
    else all.push(placed);
  }
  return all.concat(older.slice(taken));
}
