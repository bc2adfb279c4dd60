// Finds the fix for one error: of the edits that are tried, the one after which the parse gets
// furthest, and then the smallest.
import type { Budget } from "./budget.js";
import {
  isClear,
  isProved,
  ladderOf,
  PROOF,
  topReach,
  type Ladder,
  type Ranked,
} from "./ladder.js";
import { withoutNamelessItem } from "./lost-name.js";
import type { Candidate, Site } from "./site.js";
import { oneTokenEdits, shortDeletions } from "./slips.js";
import { endings, stretches } from "./stretch.js";
import { byIndentation } from "./unclosed.js";

/** What one more error weighs against the cost of an edit. */
const PER_ERROR = 2;
/** How many slips in a row are weighed against one deletion. */
const MAX_SLIPS = 4;

/** Adds the deletions of a few tokens. One may be smaller than an edit that mends the whole text. */
function withShortDeletions(
  site: Site,
  ladder: Ladder,
  budget: Budget,
  allowance = Infinity,
): Ladder {
  if (isClear(site, ladder) && topReach(ladder) < Infinity) return ladder;
  return ladderOf(site, below(allowance, shortDeletions(site)), budget, ladder);
}

function below(allowance: number, candidates: Candidate[]): Candidate[] {
  return candidates.filter(({ cost }) => cost < allowance);
}

/** The edit of a few tokens at most that gets furthest, for less than `allowance`. */
function bestSmallFix(site: Site, budget: Budget, allowance: number): Ranked | undefined {
  const single = ladderOf(site, below(allowance, oneTokenEdits(site)), budget);
  return withShortDeletions(site, single, budget, allowance).at(-1);
}

/** Whether making an edit, and then mending each slip that follows, does what `rival` does for less. */
function undercuts(site: Site, first: Ranked, rival: Ranked, budget: Budget): boolean {
  const passes = (tokens: number): boolean => site.startOf(site.index + tokens) <= first.reach;
  // To delete the rest of the text proves nothing.
  const isCut = !site.tokensFrom(rival.candidate.to, 1).length;
  if (isCut && passes(2) && first.reach < site.bench.length) return true;
  // An error that comes sooner, and on this line, is more likely the same slip again, unless a
  // closer has mended that.
  const isApart =
    first.reach > site.lineEnd(site.at) ||
    (passes(3) && site.holds(first.candidate, first.reach, 2));
  if (!isApart && !first.candidate.closes) return false;
  let allowance = rival.candidate.cost;
  let goal = rival.reach;
  let { candidate } = first;
  for (let slips = 1; slips < MAX_SLIPS; slips++) {
    allowance -= candidate.cost + PER_ERROR;
    goal += candidate.insert.length - (candidate.to - candidate.from);
    const next = allowance > 0 && site.after(candidate);
    const step = next && bestSmallFix(next, budget, allowance);
    if (!step) return false;
    if (step.reach >= goal) return true;
    site = next;
    candidate = step.candidate;
  }
  return false;
}

/** The top of a ladder, unless that gets furthest only because it deletes the next slips too. */
function choose(site: Site, ladder: Ladder, budget: Budget): Candidate {
  const top = ladder.at(-1)!;
  if (top.candidate.to <= (site.tokens[site.index]?.to ?? site.at)) return top.candidate;
  const lower = ladder
    .slice(0, -1)
    .filter(({ candidate }) => !candidate.turnsOver)
    .reverse();
  return (lower.find((rung) => undercuts(site, rung, top, budget)) ?? top).candidate;
}

/** Several brackets may be open at the end. One whose indented lines ended earlier is an error of its own. */
function closerAbove(site: Site): Candidate | undefined {
  return site
    .offersAfter({ from: site.at, to: site.at, insert: "" })
    .flatMap((offer) => [...byIndentation(site, offer)])
    .find((candidate) => site.reachOf(candidate) === site.bench.length);
}

function findEnding(site: Site, budget: Budget): Candidate | undefined {
  for (const candidate of endings(site)) {
    if (budget.overdrawn) break;
    if (site.reachOf(candidate) === Infinity) return candidate;
  }
  return undefined;
}

export function findFix(site: Site, budget: Budget): Candidate | undefined {
  // Input that has used up the budget pays for it with the text that is deleted.
  const isCareful = budget.paidAt <= site.at;
  let small: Ladder = [];
  if (isCareful) {
    const single = ladderOf(site, oneTokenEdits(site), budget);
    const nameless = withoutNamelessItem(site, single, budget);
    if (nameless) return nameless;
    small = withShortDeletions(site, single, budget);
  }
  if (isProved(site, small)) return choose(site, small, budget);

  const { isAtEnd } = site;
  const close = Math.max(site.lineEnd(site.at), site.startOf(site.index + PROOF));
  const least = isCareful ? site.at : budget.paidAt;
  for (const { to, candidates } of isAtEnd ? [] : stretches(site, least)) {
    // A small fix may just have met the next slip, and that is better than losing much.
    if (budget.spent || (small.length && to > close)) break;
    const ladder = ladderOf(site, candidates, budget, small);
    if (isProved(site, ladder)) return choose(site, ladder, budget);
  }
  if (small.length && !isAtEnd) return choose(site, small, budget);
  return (isAtEnd && !budget.spent && closerAbove(site)) || findEnding(site, budget);
}
