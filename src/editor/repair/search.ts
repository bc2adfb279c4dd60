// Finds the fix for one error: of the edits that are tried, the one after which the parse gets
// furthest, and then the smallest.
import type { Budget } from "./budget.js";
import { LONG_QUOTES } from "./lexicon.js";
import { leavesOpen } from "./layout.js";
import { itemDeletions, standIns } from "./lost-name.js";
import type { Candidate, Site } from "./site.js";
import { oneTokenEdits, shortDeletions } from "./slips.js";
import { endings, stretches } from "./stretch.js";
import { byIndentation } from "./unclosed.js";

/** How many tokens the parse must get past, to show that a fix is right and not just lucky. */
const PROOF = 8;
/** The cost up to which an edit is worth making without that, since the next slip may be close. */
const SLIGHT = 10;
/** Once an edit gets this far past the error, no deletion of several tokens is tried. */
const CLEAR = 4000;
/** What one more error weighs against the cost of an edit. */
const PER_ERROR = 2;
/** How many slips in a row are weighed against one deletion. */
const MAX_SLIPS = 4;

interface Ranked {
  readonly candidate: Candidate;
  readonly reach: number;
}

/** The edits worth making: each costs more than the one before, and gets further. */
type Ladder = readonly Ranked[];

/** The mark of a long string turns the text after it inside out, and that may pass for a while. */
function turnsOver({ insert }: Candidate): boolean {
  return LONG_QUOTES.includes(insert);
}

/** A bracket that is left open takes in the items after it, and to pass those says little for it. */
function creditedReach(site: Site, candidate: Candidate): number {
  const reach = site.reachOf(candidate);
  const proved = site.startOf(site.index + PROOF + 1);
  if (!candidate.opens || reach <= proved || reach > site.bench.length) return reach;
  return reach === site.bench.length || leavesOpen(site, candidate) ? proved : reach;
}

function ladderOf(site: Site, candidates: Candidate[], budget: Budget, known: Ladder = []): Ladder {
  let ladder = known;
  for (const candidate of candidates.sort((a, b) => a.cost - b.cost)) {
    const cheaper = ladder.filter((rung) => rung.candidate.cost <= candidate.cost);
    const toBeat = cheaper.at(-1)?.reach ?? -1;
    if (budget.spent || toBeat === Infinity) break;
    const reach = creditedReach(site, candidate);
    const isSlight = candidate.cost <= SLIGHT && !candidate.hidesTo;
    if (reach <= toBeat || !site.holds(candidate, reach, isSlight ? 1 : PROOF)) continue;
    ladder = [...cheaper, { candidate, reach }, ...ladder.filter((rung) => rung.reach > reach)];
  }
  return ladder;
}

function reachOf(ladder: Ladder): number {
  return ladder.at(-1)?.reach ?? -1;
}

function isClear(site: Site, ladder: Ladder): boolean {
  return reachOf(ladder) > site.at + CLEAR;
}

/** Adds the deletions of a few tokens. One may be smaller than an edit that mends the whole text. */
function withShortDeletions(
  site: Site,
  ladder: Ladder,
  budget: Budget,
  allowance = Infinity,
): Ladder {
  if (isClear(site, ladder) && reachOf(ladder) < Infinity) return ladder;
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
  // An error that comes sooner is more likely the same slip again, unless a closer has mended that.
  const isApart = passes(3) && site.holds(first.candidate, first.reach, 2);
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
    .filter(({ candidate }) => !turnsOver(candidate))
    .reverse();
  return (lower.find((rung) => undercuts(site, rung, top, budget)) ?? top).candidate;
}

/** Where a made-up name or number gets further than any edit of one token, the least deletion that gets as far. */
function withoutNamelessItem(site: Site, single: Ladder, budget: Budget): Candidate | undefined {
  if (isClear(site, single)) return undefined;
  const named = ladderOf(site, standIns(site), budget).at(-1);
  if (!named || named.reach <= reachOf(single) || !site.holds(named.candidate, named.reach, PROOF))
    return undefined;
  return [...shortDeletions(site), ...itemDeletions(site)]
    .sort((a, b) => a.cost - b.cost)
    .find((candidate) => !budget.spent && site.reachOf(candidate) >= named.reach);
}

/** Several brackets may be open at the end. One whose indented lines ended earlier is an error of its own. */
function closerAbove(site: Site): Candidate | undefined {
  return site
    .offersAfter({ from: site.at, to: site.at, insert: "" })
    .flatMap((offer) => [...byIndentation(site, offer)])
    .find((candidate) => site.reachOf(candidate) === site.bench.length);
}

export function findFix(site: Site, budget: Budget): Candidate | undefined {
  const isProved = (ladder: Ladder): boolean =>
    ladder
      .slice(-1)
      .some(({ candidate, reach }) =>
        turnsOver(candidate) ? reach > site.at + CLEAR : site.holds(candidate, reach, PROOF),
      );
  // Input that has used up the budget pays for it with the text that is deleted.
  const isCareful = budget.paidAt <= site.at;
  let small: Ladder = [];
  if (isCareful) {
    const single = ladderOf(site, oneTokenEdits(site), budget);
    const nameless = withoutNamelessItem(site, single, budget);
    if (nameless) return nameless;
    small = withShortDeletions(site, single, budget);
  }
  if (isProved(small)) return choose(site, small, budget);

  const isAtEnd = site.index === site.tokens.length;
  const close = Math.max(site.lineEnd(site.at), site.startOf(site.index + PROOF));
  const least = isCareful ? site.at : budget.paidAt;
  for (const { to, candidates } of isAtEnd ? [] : stretches(site, least)) {
    // A small fix may just have met the next slip, and that is better than losing much.
    if (budget.spent || (small.length && to > close)) break;
    const ladder = ladderOf(site, candidates, budget, small);
    if (isProved(ladder)) return choose(site, ladder, budget);
  }
  if (small.length && !isAtEnd) return choose(site, small, budget);
  if (isAtEnd && !budget.spent) {
    const closer = closerAbove(site);
    if (closer) return closer;
  }
  for (const candidate of endings(site)) {
    if (budget.overdrawn) break;
    if (site.reachOf(candidate) === Infinity) return candidate;
  }
  return undefined;
}
