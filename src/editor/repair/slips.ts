// The edits that mend a slip of one token, or of a few.
import { startsWord } from "../../core/words.js";
import type { Extent, Offer } from "./listening.js";
import { Site, type Candidate } from "./site.js";
import {
  deletion,
  EARLIER_LINE,
  ENDS_BLOCK,
  GUESSES_OPERATOR,
  JOINS_WORDS,
  LOSES_TEXT,
  MISSPELT,
  PER_TOKEN_BACK,
  STANDS_APART,
} from "./costs.js";
import { endsBlock, indentAt, staysInItem } from "./layout.js";
import { unclosed } from "./unclosed.js";
import { distance } from "./words.js";

/** The most tokens that one of them deletes. */
const MAX_DELETED = 6;
/** How many lines above an error may lend it their indentation. */
const MAX_LINES_ABOVE = 40;

function* insertions(site: Site, index: number, offer: Offer): Generator<Candidate> {
  const { text, opens, closes, isOperator } = offer;
  const start = site.startOf(index);
  const cost = text.length + (isOperator ? GUESSES_OPERATOR : 0);
  // Punctuation clings to the token before it. A line break between them may matter, though.
  const previous = site.tokens[index - 1]?.to ?? start;
  const clings = !startsWord(text) && !opens;
  if (clings) yield { ...site.edit(previous, previous, text), cost, closes };
  if (!clings || /[\r\n]/.test(site.bench.slice(previous, start))) {
    yield { ...site.edit(start, start, text), cost: cost + STANDS_APART, opens, closes };
  }
}

function replacement(site: Site, token: Extent, offer: Offer): Candidate {
  const { text, opens, closes, isOperator } = offer;
  const written = site.textOf(token);
  const changes = distance(written, text);
  const misspelt = startsWord(text) ? changes <= text.length / 3 : text === written + written;
  const guess = LOSES_TEXT / 2 + (isOperator ? GUESSES_OPERATOR : 0);
  return {
    ...site.edit(token.from, token.to, text),
    cost: misspelt ? Math.min(changes, text.length / 2) + MISSPELT : changes + guess,
    renames: !misspelt && startsWord(text) && startsWord(written),
    opens,
    closes,
  };
}

/** A line break before the error, or another indentation for its line. */
function* layouts(site: Site): Generator<Candidate> {
  const { bench, at } = site;
  const lineStart = site.lineStart(at);
  const above = bench.slice(Math.max(0, lineStart - 80 * MAX_LINES_ABOVE), lineStart);
  const indent = indentAt(site, at);
  const to = lineStart + indent.length;
  if (at > to) {
    const lineBreak = above.endsWith("\r\n") ? "\r\n" : "\n";
    yield { from: at, to: at, insert: lineBreak + indent, cost: 1 + LOSES_TEXT / 2 };
    return;
  }
  const levels = (above.match(/^[ \t]*(?=\S)/gm) ?? []).reverse();
  const last = levels[0] ?? "";
  for (const insert of new Set([...levels, last + (last.endsWith("\t") ? "\t" : "  "), ""])) {
    if (insert !== indent) yield { from: lineStart, to, insert, cost: 1 + LOSES_TEXT / 2 };
  }
}

/** Space is no token, but the error may be just that the grammar allows none there, or not that kind. */
function straySpace(site: Site): Candidate[] {
  const [space] = /^\s*/.exec(site.bench.slice(site.at, site.lineEnd(site.at)))!;
  if (!space) return [];
  const removal = { from: site.at, to: site.at + space.length, insert: "", cost: 1 };
  return [removal, { ...removal, insert: " ", cost: 1 + LOSES_TEXT / 2 }];
}

function dearer(candidates: readonly Candidate[], extra: number): Candidate[] {
  return candidates.map((each) => ({ ...each, cost: each.cost + extra }));
}

/** The edits that take a token out, with or without a literal in its place. */
function removals(site: Site, token: Extent, offers: readonly Offer[]): Candidate[] {
  const apart = deletion(site, token.from, token.to);
  const candidates = [
    ...offers
      .filter(({ text }) => text !== site.textOf(token))
      .map((offer) => replacement(site, token, offer)),
    apart,
  ];
  if (apart.insert) candidates.push({ ...apart, insert: "", cost: apart.cost + JOINS_WORDS });
  return endsBlock(site, token.from) ? dearer(candidates, ENDS_BLOCK) : candidates;
}

function editsAt(site: Site, index: number): Candidate[] {
  const start = site.startOf(index);
  const token = site.tokens[index];
  const offers = site.offersAfter({ from: start, to: start, insert: "" });
  const candidates = [
    ...(index === site.index ? unclosed(site, offers) : []),
    ...offers.flatMap((offer) => [...insertions(site, index, offer)]),
  ];
  if (!token) return candidates;
  // A backslash that escapes nothing was most likely meant as itself, as in a path.
  if (site.textOf(token) === "\\")
    candidates.push({ from: start, to: start, insert: "\\", cost: 1 });
  return [...candidates, ...removals(site, token, offers)];
}

/** The edits of one token, at the error and before it. */
export function oneTokenEdits(site: Site): Candidate[] {
  const lineStart = site.lineStart(site.at);
  const candidates: Candidate[] = [];
  for (let index = site.index; index >= 0; index--) {
    const isAway = index < site.index - 1 && site.startOf(index) < lineStart;
    const extra = (site.index - index) * PER_TOKEN_BACK + (isAway ? EARLIER_LINE : 0);
    candidates.push(...dearer(editsAt(site, index), extra));
  }
  return [...candidates, ...layouts(site), ...straySpace(site)];
}

/** The deletions of a few tokens that start at the error or before it, and of its line. */
export function shortDeletions(site: Site): Candidate[] {
  if (site.isAtEnd) return [];
  const extents: Extent[] = [];
  for (let index = site.index; index >= 0; index--) {
    // One that ends well before the error seldom helps where one token does not.
    const first = Math.max(index + 1, site.index - 1);
    for (const { to } of site.tokens.slice(first, index + MAX_DELETED))
      extents.push({ from: site.tokens[index]!.from, to });
  }
  const deletions = [...extents, ...unfinished(site)]
    .filter((extent) => staysInItem(site, extent))
    .map(({ from, to }) => deletion(site, from, to));
  const line = site.bench.trimmed(site.lineStart(site.at), site.lineEnd(site.at));
  if (line && staysInItem(site, line))
    deletions.push({ ...deletion(site, line.from, line.to), isLine: true });
  // One that takes all the rest would get furthest, however little was missing. `endings` weighs those.
  return deletions.filter(({ to }) => site.tokensFrom(to, 1).length);
}

/** An item that is still being typed fails only at what follows it, so it is deleted up to there. */
function unfinished(site: Site): Extent[] {
  const before = site.tokensFarBefore();
  const { to = 0 } = before.at(-1) ?? {};
  return before.filter(({ from }) => from < site.startOf(0)).map(({ from }) => ({ from, to }));
}
