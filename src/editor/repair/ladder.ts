// Ranks edits by how far the parse gets after them, and then by their cost.
import type { Budget } from "./budget.js";
import { leavesOpen } from "./layout.js";
import type { Candidate, Site } from "./site.js";

/** How many tokens the parse must get past, to show that a fix is right and not just lucky. */
export const PROOF = 8;
/** The cost up to which an edit is worth making without that, since the next slip may be close. */
const SLIGHT = 10;
/** An edit that gets this far past the error needs no rival. */
const CLEAR = 4000;

export interface Ranked {
  readonly candidate: Candidate;
  readonly reach: number;
}

/** The edits worth making: each costs more than the one before, and gets further. */
export type Ladder = readonly Ranked[];

/** Whether a word that the grammar does not know would do as well. No fix may invent a name. */
function isReadAsName(site: Site, { from, to }: Candidate, reach: number): boolean {
  return site.reachOf(site.edit(from, to, "xq")) === reach;
}

/** A bracket that is left open takes in the items after it, and to pass those says little for it. */
function creditedReach(site: Site, candidate: Candidate): number {
  const reach = site.reachOf(candidate);
  if (candidate.renames && reach > site.at && isReadAsName(site, candidate, reach)) return -1;
  const proved = site.startOf(site.index + PROOF + 1);
  if (!candidate.opens || reach <= proved || reach > site.bench.length) return reach;
  return reach === site.bench.length || leavesOpen(site, candidate) ? proved : reach;
}

/** Tries some edits, and adds those that are worth making to the `known` ones. */
export function ladderOf(
  site: Site,
  candidates: Candidate[],
  budget: Budget,
  known: Ladder = [],
): Ladder {
  let ladder = known;
  for (const candidate of candidates.sort((a, b) => a.cost - b.cost)) {
    const cheaper = ladder.filter((rung) => rung.candidate.cost <= candidate.cost);
    const toBeat = topReach(cheaper);
    if (budget.spent || toBeat === Infinity) break;
    const reach = creditedReach(site, candidate);
    const isSlight = candidate.isLine || (candidate.cost <= SLIGHT && !candidate.hidesTo);
    if (reach <= toBeat || !site.holds(candidate, reach, isSlight ? 1 : PROOF)) continue;
    ladder = [...cheaper, { candidate, reach }, ...ladder.filter((rung) => rung.reach > reach)];
  }
  return ladder;
}

export function topReach(ladder: Ladder): number {
  return ladder.at(-1)?.reach ?? -1;
}

export function isClear(site: Site, ladder: Ladder): boolean {
  return topReach(ladder) > site.at + CLEAR;
}

/** Whether the top edit is right, and not just lucky. */
export function isProved(site: Site, ladder: Ladder): boolean {
  const top = ladder.at(-1);
  if (!top) return false;
  return top.candidate.turnsOver
    ? isClear(site, ladder)
    : site.holds(top.candidate, top.reach, PROOF);
}
