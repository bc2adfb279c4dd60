import { runAs } from "../analysis/run-as.js";
import type { CoreParser, SkipRounds } from "../core/node.js";
import { withFields } from "../core/parser.js";
import type { Run } from "../core/state.js";
import { EVERYWHERE, type Footprint } from "./outcome.js";
import { passOf, type Opened, type Pass } from "./pass.js";
import type { Point } from "./point.js";
import { isWorthScouting, scout } from "./scout.js";

/** Some rounds in a row. */
interface Group extends Footprint {
  readonly from: Point;
  readonly to: Point;
}

function lengthOf({ from, to }: Group): number {
  return to.at - from.at;
}

/**
 * One run of a loop. Its rounds are kept in groups, and neighbours of like length as one larger
 * group too. So a later pass gets to any round, and from there to the end, in a logarithm's steps.
 */
class Rounds {
  /** The offset from which the rounds since the last cut are worth keeping. */
  #due: number;
  /** Whether rounds may be skipped, since nobody wants their values. */
  readonly #skips: boolean;
  readonly #pass: Pass;
  readonly #site: object;
  /** The first cut, which holds the footprint from before it. */
  #first: Opened | undefined;
  #last: Point | undefined;
  /** Where the last round ended. */
  #end = -1;
  /** Loops that share a site differ on an empty round, so after one nothing more is kept. */
  #wasEmpty = false;
  /** Where in `Pass.brief` the outcomes start of the last group, and of the rounds since. */
  #briefFrom = 0;
  #briefTo = 0;
  /** Longest first. */
  #groups: Group[] | undefined;

  constructor(pass: Pass, site: object, at: number, skips: boolean) {
    this.#pass = pass;
    this.#site = site;
    // A loop that is known to be long keeps even its first rounds.
    this.#due = isWorthScouting(pass, at) ? at : at + pass.grain;
    this.#skips = skips;
  }

  /** A `SkipRounds`: skips the rounds that are known, and keeps the new. */
  skip(progress: number, max?: number): number {
    const pass = this.#pass;
    const site = this.#site;
    const { state } = pass;
    this.#wasEmpty ||= state.end === this.#end;
    for (;;) {
      const at = (this.#end = state.end);
      const known =
        this.#skips && pass.mayHave(at)
          ? pass.find(site, at, (group) =>
              max === undefined ? group.progress === progress : progress + group.gain <= max,
            )
          : undefined;
      if (known || at >= this.#due) this.#cut(at, progress, true);
      if (!known) return progress;
      pass.reuse(at, known);
      this.#cut(state.end, (progress += known.gain), false);
    }
  }

  /** Gives the footprint of all the rounds to the stretch around the loop. */
  close(): void {
    const pass = this.#pass;
    const first = this.#first;
    const groups = this.#groups;
    if (first === undefined) return;
    pass.include(first);
    for (const group of groups!) pass.include(group);
  }

  /** Ends a group, and starts the next. */
  #cut(at: number, progress: number, isNew: boolean): void {
    const pass = this.#pass;
    const from = this.#last;
    if (pass.grain === EVERYWHERE || from?.at === at) return;
    const to = pass.open(at, progress);
    this.#last = to;
    this.#due = at + pass.grain;
    if (from === undefined) {
      this.#first = to;
      this.#groups = [];
      this.#briefFrom = this.#briefTo = pass.brief.length;
      return;
    }
    const group = { from, to, reach: to.reach, low: to.low, depthLeft: to.depthLeft };
    if (isNew) this.#keep(group);
    this.#dropBrief();
    this.#groups!.push(group);
    this.#balance(this.#groups!);
  }

  /** A group stands for the brief outcomes in it. Those of the last one stay, as the next error may lie there. */
  #dropBrief(): void {
    const { brief } = this.#pass;
    brief.splice(this.#briefFrom, this.#briefTo - this.#briefFrom);
    this.#briefTo = brief.length;
  }

  /** As Timsort merges its runs: each group ends up over half as long again as the next. */
  #balance(groups: Group[]): void {
    for (let top; (top = groups.length - 1) > 0;) {
      const length = lengthOf(groups[top]!);
      if (top > 1 && lengthOf(groups[top - 2]!) < length) this.#join(groups, top - 2);
      else if (lengthOf(groups[top - 1]!) <= 1.5 * length) this.#join(groups, top - 1);
      else return;
    }
  }

  #join(groups: Group[], index: number): void {
    const first = groups[index]!;
    const second = groups[index + 1]!;
    const both = {
      from: first.from,
      to: second.to,
      reach: Math.max(first.reach, second.reach),
      low: Math.min(first.low, second.low),
      depthLeft: Math.min(first.depthLeft, second.depthLeft),
    };
    groups.splice(index, 2, both);
    this.#keep(both);
  }

  #keep(group: Group): void {
    const pass = this.#pass;
    if (lengthOf(group) >= pass.grain && !this.#wasEmpty)
      pass.keep(this.#site, group.from, group.to, group);
  }
}

const skip: SkipRounds = (state, progress, max) =>
  passOf(state)?.loop!.skip(progress, max) ?? progress;

/** A loop whose rounds are kept, and skipped where nobody wants their values. */
export function reusingRounds(loop: CoreParser, site: object): CoreParser {
  const { run } = withFields(loop, { skip });
  const own: Run = (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    if (keep && isWorthScouting(pass, at) && !scout(pass, own, at)) return undefined;
    const outer = pass.loop;
    const rounds = (pass.loop = new Rounds(pass, site, at, !keep));
    const value = run(state, at, keep);
    rounds.close();
    pass.loop = outer;
    return value;
  };
  return runAs(loop, own);
}
