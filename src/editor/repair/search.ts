// Finds the mend for one error, cheapest first. A seed is a place, a deletion or a respelling, and each
// step supplies one more token that the grammar would read after it.
import { lastWhere } from "../../core/bisect.js";
import { RUN } from "./budget.js";
import { COSTS } from "./costs.js";
import { deletions } from "./deletions.js";
import { textOf } from "./fixes.js";
import { indentationSeeds } from "./indentation.js";
import { lineEnd } from "./lines.js";
import type { Offer } from "./offers.js";
import { lastEdit, places } from "./places.js";
import { quoteSeeds } from "./quotes.js";
import { respellings } from "./respellings.js";
import type { Candidate, Scene } from "./scene.js";
import { stepsAfter } from "./steps.js";
import { endings, stretches } from "./stretch.js";

/** How many tokens the parse must get past, to show that a long deletion is right and not just lucky. */
const PROOF = 8;
/** After a mend that gets this far, the next error is another matter. */
const CLEAR = 400;
/** The most work for the seeds near an error, and for those of one stretch. */
const NEAR_WORK = 2000 * RUN;
const STRETCH_WORK = 30 * RUN;
/** The share of the budget that may go into bettering a mend that has shown itself right. */
const BETTERING = 1 / 25;

/** Gives candidates, none of which costs less than this. It is asked only if such a one could win. */
type Seeds = readonly [least: number, of: (scene: Scene) => Iterable<Candidate>];

function nearSeeds(): Seeds[] {
  return [
    [COSTS.lastEdit, lastEdit],
    [COSTS.lastEdit + COSTS.quote, quoteSeeds],
    [0, places],
    [COSTS.lineBack, indentationSeeds],
    [COSTS.doubled, deletions],
    [COSTS.indentation, respellings],
  ];
}

export interface Found {
  readonly candidate: Candidate;
  readonly reach: number;
}

/** Work that waits its turn: nothing that comes of it can cost less than `cost`. */
interface Task {
  readonly cost: number;
  run(): void;
}

class Search {
  best: Found | undefined;
  /** No candidate that costs this much can be better. */
  bound = Infinity;
  private readonly scene: Scene;
  /** The cheapest is last. */
  private tasks: Task[] = [];
  private readonly seen = new Set<string>();
  private proof = 1;
  private isProved = false;

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** A mend must pass `proof` tokens. */
  run(seeds: readonly Seeds[], work: number, proof: number): void {
    const { budget } = this.scene.bench;
    const floor = budget.balance - work;
    const bettering = proof > 1 ? floor : Math.max(floor, budget.balance * (1 - BETTERING));
    this.proof = proof;
    this.tasks = [];
    for (const [least, of] of seeds) this.add(least, () => this.tryAll(of(this.scene)));
    for (let task; (task = this.tasks.pop()) && task.cost < this.bound;) {
      if (budget.balance < (this.isProved ? bettering : floor)) return;
      task.run();
    }
  }

  private add(cost: number, run: () => void): void {
    const { tasks } = this;
    if (cost < this.bound)
      tasks.splice(lastWhere(tasks.length, (i) => tasks[i]!.cost > cost) + 1, 0, { cost, run });
  }

  private tryAll(candidates: Iterable<Candidate>): void {
    for (const candidate of candidates) this.add(candidate.cost, () => this.try(candidate));
  }

  private try(candidate: Candidate): void {
    const { scene } = this;
    const { from, to, pieces, cost, endsLine } = candidate;
    if (!this.isNew(`${from} ${to} with ${textOf(pieces)}`)) return;
    const isChange = from < to || pieces.length > 0;
    const { reach, isRead } = isChange ? scene.judge(candidate) : { reach: scene.at, isRead: true };
    if (!isRead) return this.tryAll(scene.withKnownNames(candidate));
    if (isChange) this.weigh(candidate, reach);
    if (candidate.isFinal) return;
    this.add(cost + (endsLine && isChange ? 0 : COSTS.token), () => {
      const outlook = scene.outlookAfter(candidate);
      // Or a cheaper candidate has led to the same place, or the last piece was lost in a comment.
      if (this.isNew(`${from} ${to} at ${outlook.key}`))
        this.tryAll(stepsAfter(scene, candidate, outlook, reach));
    });
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }

  private weigh(tried: Candidate, reach: number): void {
    const { scene, best } = this;
    if (!(tried.isProgress && reach >= scene.at) && !scene.passes(tried, reach, this.proof)) return;
    const dangles =
      tried.endsLine && (tried.pieces.at(-1) as Offer | undefined)?.isRequired === false;
    const cost =
      tried.cost + (dangles ? COSTS.dangling : 0) + this.soundIn(tried) * COSTS.soundToken;
    // Of two mends, the one that gets less far leaves one more error.
    if (best && cost + Math.sign(best.reach - reach || 0) * COSTS.error >= best.candidate.cost)
      return;
    if (best && tried.from < tried.to && this.reachByRepeating(best) >= reach) return;
    if ((tried.guesses || tried.forks) && tried.pieces.length && scene.hides(tried)) return;
    this.best = { candidate: { ...tried, cost }, reach };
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

  /** How far the parse gets if what a mend supplies is also missing at the next error, as in `[1 2 3]`. */
  private reachByRepeating({ candidate: { from, to, pieces }, reach }: Found): number {
    const { scene } = this;
    if (from < to || reach > lineEnd(scene.text, to) || pieces.some(({ isHole }) => isHole))
      return -1;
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

export function findMend(scene: Scene): Found | undefined {
  const { budget } = scene.bench;
  const search = new Search(scene);
  if (budget.balance > 0) search.run(nearSeeds(), Math.min(NEAR_WORK, budget.balance), 1);
  // Input that has used up the budget pays for it with the text that is deleted.
  for (const seeds of search.bound <= COSTS.deletion
    ? []
    : stretches(scene, scene.at + (search.best ? 0 : budget.debt))) {
    if (seeds.length && seeds.every(({ cost }) => cost >= search.bound)) break;
    if (budget.isOverdrawn(scene.text.length - scene.at)) break;
    search.run([[0, () => seeds]], STRETCH_WORK, PROOF);
  }
  for (const seeds of search.best ? [] : endings(scene)) {
    if (search.best || budget.isOverdrawn(2 * scene.text.length)) break;
    search.run([[0, () => seeds]], NEAR_WORK, PROOF);
  }
  return search.best;
}
