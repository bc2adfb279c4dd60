import type { Footprint } from "./outcome.js";
import type { Opened, Pass } from "./pass.js";
import type { Point } from "./point.js";

/** Some rounds in a row. */
interface Group extends Footprint {
  readonly from: Point;
  readonly to: Point;
  readonly rounds: number;
}

function lengthOf({ from, to }: Group): number {
  return to.at - from.at;
}

/**
 * One run of a loop. Its rounds are kept in groups, and neighbours of like length as one larger
 * group too. So a later pass gets to any round, and from there to the end, in a logarithm's steps.
 */
export class Rounds {
  /** How many items have matched. */
  count = 0;
  /** The offset from which the rounds since the last cut are worth keeping. */
  due: number;
  /** Whether rounds may be skipped, since nobody wants their values. */
  readonly skips: boolean;
  private readonly pass: Pass;
  private readonly site: object;
  /** The first cut, which holds the footprint from before it. */
  private first: Opened | undefined;
  private last: Point | undefined;
  private countAtLast = 0;
  /** Longest first. */
  private groups: Group[] | undefined;

  constructor(pass: Pass, site: object, at: number, skips: boolean) {
    this.pass = pass;
    this.site = site;
    this.due = pass.dueAfter(at);
    this.skips = skips;
  }

  /** For a loop that can skip only from its start, at `state.end`: its first group starts there. */
  begin(limit: number): void {
    this.cut(this.pass.state.end, false);
    this.pause(limit);
  }

  /** Between two rounds, at `state.end`: skips at most `limit` known ones, and keeps the new. */
  pause(limit: number): void {
    const { pass, site } = this;
    const { state } = pass;
    for (;;) {
      const at = state.end;
      const known = limit > 0 && pass.mayHave(at) ? pass.find(site, at, limit) : undefined;
      if (known || at >= this.due) this.cut(at, true);
      if (!known) return;
      pass.reuse(at, known);
      this.count += known.rounds;
      limit -= known.rounds;
      this.cut(state.end, false);
    }
  }

  /** Gives the footprint of all the rounds to the stretch around the loop. */
  close(): void {
    const { pass, first, groups } = this;
    if (first === undefined) return;
    pass.include(first);
    for (const group of groups!) pass.include(group);
  }

  /** Ends a group, and starts the next. */
  private cut(at: number, isNew: boolean): void {
    const { pass, last: from } = this;
    if (pass.watcher || from?.at === at) return;
    const to = pass.open(at);
    const rounds = this.count - this.countAtLast;
    this.last = to;
    this.countAtLast = this.count;
    this.due = pass.dueAfter(at);
    if (from === undefined) {
      this.first = to;
      this.groups = [];
      return;
    }
    const group = { from, to, rounds, reach: to.reach, low: to.low, room: to.room };
    if (isNew) this.keep(group);
    this.groups!.push(group);
    this.balance(this.groups!);
  }

  /** As Timsort merges its runs: each group ends up over half as long again as the next. */
  private balance(groups: Group[]): void {
    for (let top; (top = groups.length - 1) > 0;) {
      const length = lengthOf(groups[top]!);
      if (top > 1 && lengthOf(groups[top - 2]!) < length) this.join(groups, top - 2);
      else if (lengthOf(groups[top - 1]!) <= 1.5 * length) this.join(groups, top - 1);
      else return;
    }
  }

  private join(groups: Group[], index: number): void {
    const first = groups[index]!;
    const second = groups[index + 1]!;
    const both = {
      from: first.from,
      to: second.to,
      rounds: first.rounds + second.rounds,
      reach: Math.max(first.reach, second.reach),
      low: Math.min(first.low, second.low),
      room: Math.min(first.room, second.room),
    };
    groups.splice(index, 2, both);
    this.keep(both);
  }

  private keep(group: Group): void {
    const { pass } = this;
    if (lengthOf(group) >= pass.grain)
      pass.keep(this.site, group.from, group.to, group, group.rounds);
  }
}
