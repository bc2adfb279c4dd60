// A persistent B-tree of outcomes. Offsets count from the page that holds them, so a whole page is
// moved by changing one number.
import { lastAtMost } from "../core/bisect.js";
import { replaces, type Outcome, type Placed } from "../reuse/outcome.js";

/** Outcomes or pages, in order of their starts. Like an outcome, it knows how far they looked. */
export interface Page {
  readonly starts: readonly number[];
  readonly items: readonly Item[];
  readonly ahead: number;
  readonly behind: number;
  /** 0 if its items are outcomes. */
  readonly height: number;
}

type Item = Outcome | Page;

/** Items in order, with their offsets in the text. */
class ItemList {
  readonly starts: number[] = [];
  readonly items: Item[] = [];

  add(start: number, item: Item): void {
    this.starts.push(start);
    this.items.push(item);
  }

  pageOf(from: number, to: number, origin: number, height: number): Page {
    const starts = this.starts.slice(from, to);
    const items = this.items.slice(from, to);
    let ahead = 0;
    let behind = 0;
    for (let i = 0; i < starts.length; i++) {
      const start = (starts[i]! -= origin);
      ahead = Math.max(ahead, start + items[i]!.ahead);
      behind = Math.max(behind, items[i]!.behind - start);
    }
    return { starts, items, ahead, behind, height };
  }

  /** Adds its items to another row, as pages. Outcomes with one start stay on one page. */
  bindInto(list: ItemList, height: number): void {
    const { starts } = this;
    for (let from = 0, to; from < starts.length; from = to) {
      to = starts.length - from > 2 * PAGE_SIZE ? from + PAGE_SIZE : starts.length;
      while (to < starts.length && starts[to] === starts[to - 1]) to++;
      list.add(starts[from]!, this.pageOf(from, to, starts[from]!, height));
    }
  }

  /** The page at the top, whose offsets are those of the text. */
  toRoot(height: number): Page {
    const { length } = this.starts;
    if (length <= 2 * PAGE_SIZE) return this.pageOf(0, length, 0, length && height);
    const above = new ItemList();
    this.bindInto(above, height);
    return above.toRoot(height + 1);
  }
}

/** A page with more than twice as many items is split. */
const PAGE_SIZE = 12;

export const EMPTY: Page = { starts: [], items: [], ahead: 0, behind: 0, height: 0 };

/** The first offset from `at` on where an outcome starts; `Infinity` if there is none. */
export function nextStart(root: Page, at: number): number {
  let next = Infinity;
  for (let page = root, origin = 0; ;) {
    const index = lastAtMost(page.starts, at - origin - 1);
    if (index + 1 < page.starts.length) next = origin + page.starts[index + 1]!;
    if (index < 0 || !page.height) return next;
    origin += page.starts[index]!;
    page = page.items[index] as Page;
  }
}

export function outcomesAt(root: Page, at: number): readonly Outcome[] {
  for (let page = root; ;) {
    const { starts, items, height } = page;
    const index = lastAtMost(starts, at);
    if (index < 0) return [];
    if (!height) return items.slice(lastAtMost(starts, at - 1) + 1, index + 1) as Outcome[];
    at -= starts[index]!;
    page = items[index] as Page;
  }
}

/** Gives the new start of an outcome, or of a whole page, that stays; -1 for one that is touched. */
export type Fate = (start: number, item: Pick<Outcome, "ahead" | "behind">) => number;

function sift({ starts, items, height }: Page, origin: number, fate: Fate): ItemList {
  const list = new ItemList();
  for (let i = 0; i < items.length; i++) {
    const start = origin + starts[i]!;
    const moved = fate(start, items[i]!);
    if (moved >= 0) list.add(moved, items[i]!);
    else if (height) sift(items[i] as Page, start, fate).bindInto(list, height - 1);
  }
  return list;
}

/** Without the outcomes that are touched, and with the others moved. Their order must stay. */
export function sifted(root: Page, fate: Fate): Page {
  return sift(root, 0, fate).toRoot(root.height);
}

/**
 * Whether a match that was run again for its value, as inside a check, came out as before. The older
 * outcome then stays, since the subtree that was built for it is found by its identity. Both read the
 * same text, so their failures are alike, though each run may make its own.
 */
function repeats(newer: Outcome, older: Outcome): boolean {
  let key: keyof Outcome;
  for (key in newer) if (key !== "failure" && newer[key] !== older[key]) return false;
  return true;
}

function mergeOutcomes(
  { starts, items }: Page,
  origin: number,
  added: readonly Placed[],
): ItemList {
  const list = new ItemList();
  let taken = 0;
  for (const { start, outcome } of added) {
    for (; taken < items.length && origin + starts[taken]! <= start; taken++)
      list.add(origin + starts[taken]!, items[taken]!);
    let like = list.starts.length - 1;
    while (
      like >= 0 &&
      list.starts[like] === start &&
      !replaces(outcome, list.items[like] as Outcome)
    )
      like--;
    if (like < 0 || list.starts[like] !== start) list.add(start, outcome);
    else if (!repeats(outcome, list.items[like] as Outcome)) list.items[like] = outcome;
  }
  for (; taken < items.length; taken++) list.add(origin + starts[taken]!, items[taken]!);
  return list;
}

function merge(page: Page, origin: number, added: readonly Placed[]): ItemList {
  const { starts, items, height } = page;
  if (!height) return mergeOutcomes(page, origin, added);
  const list = new ItemList();
  for (let i = 0, to = 0; i < items.length; i++) {
    const from = to;
    const start = origin + starts[i]!;
    const isLast = i + 1 === items.length;
    while (to < added.length && (isLast || added[to]!.start < origin + starts[i + 1]!)) to++;
    if (to === from) list.add(start, items[i]!);
    else merge(items[i] as Page, start, added.slice(from, to)).bindInto(list, height - 1);
  }
  return list;
}

export function merged(root: Page, added: readonly Placed[]): Page {
  const sorted = [...added].sort((a, b) => a.start - b.start);
  return merge(root, 0, sorted).toRoot(root.height);
}
