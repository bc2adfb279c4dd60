// No fix may invent a name or a number. Where one is missing, small edits only move the error on a
// little, so the item that lacks it is deleted.
import type { Budget } from "./budget.js";
import { deletion } from "./costs.js";
import { isClear, isProved, ladderOf, topReach, type Ladder } from "./ladder.js";
import {
  indentAt,
  isInParagraph,
  itemEnds,
  paragraphEnd,
  startsItem,
  staysInItem,
} from "./layout.js";
import type { Candidate, Site } from "./site.js";
import { shortDeletions } from "./slips.js";

/** They are only tried, to see whether something of their sort is missing. */
const STAND_INS = ["x", "X", "1", '"x"'];

/** Edits that put a stand-in before the error's token or the one before that, or in its place. */
function standIns(site: Site): Candidate[] {
  return [site.index, site.index - 1]
    .filter((index) => index >= 0)
    .flatMap((index) => {
      const from = site.startOf(index);
      return [...new Set([from, site.tokens[index]?.to ?? from])].flatMap((to) =>
        STAND_INS.map((text) => ({ ...site.edit(from, to, text), cost: 0 })),
      );
    });
}

/** The deletions of whole lines that may hold the error's item. */
function itemDeletions(site: Site): Candidate[] {
  const starts = [...site.tokensFarBefore().map(({ from }) => from), site.at];
  return starts
    .filter((from) => startsItem(site, from))
    .flatMap((from) =>
      [...itemEnds(site, indentAt(site, from)), paragraphEnd(site)]
        .filter((to) => from < to && staysInItem(site, { from, to }))
        .map((to) => deletion(site, from, to)),
    );
}

/** If a stand-in gets further than the `single` edits of one token, the least deletion that gets as far. */
export function withoutNamelessItem(
  site: Site,
  single: Ladder,
  budget: Budget,
): Candidate | undefined {
  if (isClear(site, single)) return undefined;
  const named = ladderOf(site, standIns(site), budget);
  if (topReach(named) <= topReach(single) || !isProved(site, named)) return undefined;
  const lineStart = site.lineStart(site.at);
  const apart = ({ from }: Candidate): number => (isInParagraph(site, from) ? 0 : 1);
  return [...shortDeletions(site), ...itemDeletions(site)]
    .filter(({ from }) => from >= lineStart || startsItem(site, from))
    .sort((a, b) => apart(a) - apart(b) || a.cost - b.cost)
    .find((candidate) => !budget.spent && site.reachOf(candidate) >= topReach(named));
}
