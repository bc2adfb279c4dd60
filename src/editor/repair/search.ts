// Finds the mend for one error, cheapest first. A seed is a place, a deletion or a respelling, and each
// step supplies one more token that the grammar would read after it.
import { lastWhere } from "../../core/bisect.js";
import { COSTS } from "./costs.js";
import { textOf } from "./fixes.js";
import { lineEnd, startsLine } from "./lines.js";
import type { Offer } from "./offers.js";
import { goesOn, routeTo, type Precedents, type Route } from "./precedents.js";
import type { Candidate, Scene } from "./scene.js";
import { stepsAfter } from "./steps.js";

/** How many tokens the parse must get past, to show that a long deletion is right and not just lucky. */
export const PROOF = 8;
/** After a mend that gets this far, the next error is another matter. */
const CLEAR = 400;

/** Gives candidates, none of which costs less than this. It is asked only if such a one could win. */
export type Seeds = readonly [least: number, of: (scene: Scene) => Iterable<Candidate>];

/** How hard a search tries. */
export interface Effort {
  /** How many tokens a mend must pass. */
  readonly proof: number;
  /** The most work in all, */
  readonly work: number;
  /** if it has a mend by then, */
  readonly ifFound?: number;
  /** and if that has shown itself right. */
  readonly ifProved?: number;
  /** Whether it goes on once the budget is spent, since the text that it deletes will pay. */
  readonly mayOwe?: boolean;
}

export interface Found {
  readonly candidate: Candidate;
  readonly reach: number;
  readonly route: Route;
}

/** Work that waits its turn: nothing that comes of it can cost less than `cost`. */
interface Task {
  readonly cost: number;
  run(): void;
}

export class Search {
  best: Found | undefined;
  /** No candidate that costs this much can be better. */
  bound = Infinity;
  private readonly scene: Scene;
  private readonly precedents: Precedents | undefined;
  /** The cheapest is last. */
  private tasks: Task[] = [];
  private readonly seen = new Set<string>();
  private proof = 1;
  private isProved = false;

  /** With `precedents`, it keeps to their routes. */
  constructor(scene: Scene, precedents?: Precedents) {
    this.scene = scene;
    this.precedents = precedents;
  }

  run(seeds: readonly Seeds[], effort: Effort): void {
    const { proof, work, ifFound = work, ifProved = work, mayOwe } = effort;
    const { budget } = this.scene.bench;
    const before = budget.work;
    this.proof = proof;
    this.tasks = [];
    for (const [kind, [least, of]] of seeds.entries())
      if (this.mayGoOn(`${kind}`)) this.add(least, () => this.tryAll(of(this.scene), `${kind}`));
    for (let task; (task = this.tasks.pop()) && task.cost < this.bound;) {
      const limit = this.isProved ? ifProved : this.best ? ifFound : work;
      if (budget.work - before > Math.min(limit, work) || (!mayOwe && budget.balance <= 0)) return;
      task.run();
    }
  }

  private add(cost: number, run: () => void): void {
    const { tasks } = this;
    if (cost < this.bound)
      tasks.splice(lastWhere(tasks.length, (i) => tasks[i]!.cost > cost) + 1, 0, { cost, run });
  }

  private mayGoOn(route: Route): boolean {
    return !this.precedents || goesOn(this.precedents, route);
  }

  private tryAll(candidates: Iterable<Candidate>, from: Route): void {
    for (const candidate of candidates) {
      const { pieces, cost } = candidate;
      const route = routeTo(routeTo(from, pieces.at(-1)?.name ?? ""), cost.toFixed(2));
      if (this.mayGoOn(route) || this.precedents?.has(route))
        this.add(cost, () => this.try(candidate, route));
    }
  }

  private try(candidate: Candidate, route: Route): void {
    const { scene } = this;
    const { from, to, pieces, cost, endsLine } = candidate;
    if (!this.isNew(`${from} ${to} with ${textOf(pieces)}`)) return;
    const isChange = from < to || pieces.length > 0;
    const { reach, isRead } = isChange ? scene.judge(candidate) : { reach: scene.at, isRead: true };
    if (!isRead) return this.tryAll(scene.withKnownNames(candidate), route);
    if (isChange) this.weigh(candidate, reach, route);
    if (candidate.isFinal || !this.mayGoOn(route)) return;
    this.add(cost + (endsLine && isChange ? 0 : COSTS.token), () => {
      const outlook = scene.outlookAfter(candidate);
      // Or a cheaper candidate has led to the same place, or the last piece was lost in a comment.
      if (!this.isNew(`${from} ${to} at ${outlook.key}`)) return;
      const isWanted = ({ name }: Offer): boolean => this.mayGoOn(routeTo(route, name));
      this.tryAll(stepsAfter(scene, candidate, outlook, reach, isWanted), route);
    });
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }

  private weigh(tried: Candidate, reach: number, route: Route): void {
    const { scene, best } = this;
    if (!(tried.isProgress && reach >= scene.at) && !scene.passes(tried, reach, this.proof)) return;
    const dangles =
      tried.endsLine && (tried.pieces.at(-1) as Offer | undefined)?.isRequired === false;
    const cost =
      tried.cost + (dangles ? COSTS.dangling : 0) + this.soundIn(tried) * COSTS.soundToken;
    // Of two mends, the one that gets less far leaves one more error.
    if (best && cost + Math.sign(best.reach - reach || 0) * COSTS.error >= best.candidate.cost)
      return;
    if (best && tried.from < tried.to && this.reachByRepeating(best, tried) >= reach) return;
    if ((tried.guesses || tried.forks) && tried.pieces.length && scene.hides(tried)) return;
    this.best = { candidate: { ...tried, cost }, reach, route };
    this.isProved =
      reach === Infinity || (scene.passes(tried, reach, PROOF) && !this.isAtCloser(reach));
    this.bound = cost + (this.isProved && reach >= scene.at + CLEAR ? 0 : COSTS.error);
  }

  /** How many of the tokens after the error that a candidate deletes were read after the best mend so far. */
  private soundIn({ from, to }: Candidate): number {
    if (!this.best) return 0;
    const { candidate, reach } = this.best;
    const start = Math.max(from, this.scene.end, candidate.hidesTo ?? candidate.to);
    return this.scene.after.filter(
      (token) => token.from >= start && token.to <= Math.min(to, reach),
    ).length;
  }

  /**
   * How far the parse gets if what a mend supplies is also missing at the next error, as in `[1 2 3]`.
   * That may lie on a later line only if its rival would delete a whole line, which is no slip.
   */
  private reachByRepeating(
    { candidate: { from, to, pieces }, reach }: Found,
    rival: Candidate,
  ): number {
    const { scene } = this;
    const losesLine = rival.endsLine && startsLine(scene.text, rival.from);
    const isNear = reach <= (losesLine ? scene.tokenAfter(rival.to) : lineEnd(scene.text, to));
    if (from < to || !isNear || pieces.some(({ isHole }) => isHole)) return -1;
    const between = { text: scene.textOf({ from, to: reach }), name: "" };
    return scene.judge({ from, to: reach, pieces: [...pieces, between, ...pieces] }).reach;
  }

  /** A bracket too many or too few shows only at a closer, or at the end, however far on that is. */
  private isAtCloser(reach: number): boolean {
    const { scene } = this;
    const [next] = scene.tokensFrom(reach, 1);
    return !next || scene.bench.lexicon.closers.has(scene.textOf(next));
  }
}
