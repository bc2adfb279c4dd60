// The searches for one error's mend, in turn, and how much each may spend.
import { RUN, type Budget } from "./budget.js";
import { COSTS } from "./costs.js";
import { deletions } from "./deletions.js";
import { indentationSeeds } from "./indentation.js";
import { lastEdit, places } from "./places.js";
import { quoteSeeds } from "./quotes.js";
import { respellings } from "./respellings.js";
import type { Scene } from "./scene.js";
import { PROOF, Search, type Effort, type Found, type Seeds } from "./search.js";
import { endings, stretches } from "./stretch.js";

/** The most work for the seeds near an error, for those of one stretch, and to better a proved mend. */
const NEAR_WORK = 2000 * RUN;
const STRETCH_WORK = 30 * RUN;
const BETTERING_WORK = 1200 * RUN;
/** The share of a budget that is no longer ample that may go into bettering an unproved mend. */
const BETTERING_SHARE = 1 / 16;
/** What may stay unpaid. Endings have more, since after them there is no mend at all. */
const STRETCH_CREDIT = 1000 * RUN;
const ENDING_CREDIT = 30_000 * RUN;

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

/** Among many errors, what is left must last for a mend of each, and so little goes into better ones. */
function nearEffort({ balance, isAmple }: Budget): Effort {
  return isAmple
    ? { proof: 1, work: NEAR_WORK, ifProved: BETTERING_WORK }
    : { proof: 1, work: NEAR_WORK, ifFound: balance * BETTERING_SHARE, ifProved: 0 };
}

/** The mend that like errors have had, if it gets past as many tokens as it did for them. */
function byPrecedent(scene: Scene): Found | undefined {
  const { precedents } = scene;
  const search = new Search(scene, precedents);
  search.run(nearSeeds(), { proof: 1, work: NEAR_WORK });
  const { best } = search;
  const proof = best && (precedents.get(best.route) ?? PROOF);
  return proof && scene.passes(best.candidate, best.reach, proof) ? best : undefined;
}

function setPrecedent(scene: Scene, { candidate, reach, route }: Found): void {
  let proof = PROOF;
  while (proof > 1 && !scene.passes(candidate, reach, proof)) proof--;
  scene.precedents.set(route, proof);
}

/** Input that has used up the budget pays for it with the text that is deleted. */
function searchStretches(scene: Scene, search: Search): void {
  const { budget } = scene.bench;
  for (const seeds of stretches(scene, scene.at + (search.best ? 0 : budget.debt))) {
    if (seeds.length && seeds.every(({ cost }) => cost >= search.bound)) return;
    if (budget.isOverdrawn(scene.text.length - scene.at, STRETCH_CREDIT)) return;
    search.run([[0, () => seeds]], { proof: PROOF, work: STRETCH_WORK, mayOwe: true });
  }
}

/** An ending with more to close than its work allows is followed by others like it, so each may have half of what is left. */
function searchEndings(scene: Scene, search: Search): void {
  const { budget } = scene.bench;
  const limit = budget.work + 2 * NEAR_WORK;
  for (const seeds of endings(scene)) {
    if (budget.isOverdrawn(2 * scene.text.length, ENDING_CREDIT)) return;
    const work = Math.max((limit - budget.work) / 2, STRETCH_WORK);
    search.run([[0, () => seeds]], { proof: PROOF, work, mayOwe: true });
    if (search.best) return;
  }
}

export function findMend(scene: Scene): Found | undefined {
  const { budget } = scene.bench;
  const likeOthers = !budget.isAmple && byPrecedent(scene);
  if (likeOthers) return likeOthers;

  const search = new Search(scene);
  search.run(nearSeeds(), nearEffort(budget));
  const near = search.best;
  if (search.bound > COSTS.deletion) searchStretches(scene, search);
  if (!search.best) searchEndings(scene, search);
  if (near && near === search.best) setPrecedent(scene, near);
  return search.best;
}
