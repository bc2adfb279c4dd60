// One step of the search: the tokens that may follow a candidate, and what each costs.
import type { Extent } from "../../core/extent.js";
import { startsWord } from "../../core/words.js";
import { COSTS } from "./costs.js";
import { closerAbove } from "./indentation.js";
import { indentAt, linesBelow, lineStart, startsLine } from "./lines.js";
import type { Offer, Outlook } from "./offers.js";
import type { Candidate, Scene } from "./scene.js";

/** How many tokens of one mend may be guesses: one for a slip, and more for the lost openers of a block's head. */
const MAX_GUESSES = 1;
const MAX_OPENERS = 3;
/** How often it may pick among several literals that the grammar demands. */
const MAX_FORKS = 3;
/** How many tokens but closers may be missing in the middle of a line. */
const MAX_IN_LINE = 3;

/** The offer that leads most plainly to the end of what is open. */
function demandedOf(offers: readonly Offer[]): Offer | undefined {
  const required = offers.filter(({ isRequired }) => isRequired);
  const only = required.length === 1 ? required[0] : undefined;
  return required.find(({ closes }) => closes) ?? required.find(({ isHole }) => isHole) ?? only;
}

/** What indentation adds to a closer. `below` is that of the next line, if the closer ends its own. */
function misfitOf(scene: Scene, opener: Extent, at: number, below: number): number {
  const depth = indentAt(scene.text, Math.min(opener.from, at)).length;
  const cutsBlock = below > depth;
  if (opener.from >= lineStart(scene.text, at)) return cutsBlock ? COSTS.closerOfHead : 0;
  const [outdent] = linesBelow(scene.text, opener.to, at - 1, depth);
  const isLate = outdent !== undefined && at > (closerAbove(scene, opener)?.from ?? at);
  return cutsBlock || isLate ? COSTS.misfitCloser : 0;
}

function guessCost({ opens, isOperator, isHole, text }: Offer): number {
  if (isOperator && !opens) return COSTS.optionalOperator;
  return opens || isHole || startsWord(text) ? COSTS.optionalStart : COSTS.optionalSymbol;
}

/** `reach` is how far the parse got after the candidate. To cost a step may take trials, so one may be left out. */
export function stepsAfter(
  scene: Scene,
  candidate: Candidate,
  outlook: Outlook,
  reach: number,
  isWanted: (offer: Offer) => boolean = () => true,
): Candidate[] {
  const { from, to, pieces, endsLine, guesses = 0, forks = 0 } = candidate;
  const allowsHole = scene.allowsHole(candidate);
  const offers = outlook.offers.filter(
    ({ isRepeat, isHole }) => !isRepeat && (allowsHole || !isHole),
  );
  const demanded = demandedOf(offers);
  const below = endsLine ? scene.indentBelow(to) : -1;
  const hangs = below > indentAt(scene.text, from).length;
  const start = lineStart(scene.text, from);
  const lacksOpener = !outlook.open.some((opener) => start <= opener.from && opener.from < from);
  const [next] = scene.tokensFrom(to, 1);
  const hasToken = pieces.some(({ name }) => name);
  // If the text after some pieces was read, there is nothing to guess at.
  const isSettled = hasToken && reach > (next?.from ?? Infinity);
  // A closer that starts a line stands above the rest of that line, unless that is a closer too.
  const isAbove =
    !endsLine &&
    startsLine(scene.text, from) &&
    !!next &&
    !scene.bench.lexicon.closers.has(scene.textOf(next));
  const isNext = endsLine && (pieces.length > 0 || from < to);
  const closerCost = isNext && guesses < Infinity ? 0 : COSTS.token;
  const isOnTrack = reach >= scene.at || from === scene.typed?.to;
  const tokenCost = isNext && isOnTrack ? COSTS.nextToken : COSTS.token;
  const mayOpen = hangs && !pieces.some(({ closes }) => closes);

  return offers.filter(isWanted).flatMap((offer) => {
    const { closes, opens } = offer;
    const isFork = offer.isRequired && !demanded;
    const isGuess = !closes && !isFork && offer !== demanded;
    const mayGuess =
      mayOpen && opens
        ? guesses < MAX_OPENERS
        : guesses < MAX_GUESSES &&
          !isSettled &&
          (!hasToken || (endsLine && guessCost(offer) === COSTS.optionalSymbol));
    if (!endsLine && !closes && pieces.length >= MAX_IN_LINE) return [];
    if (isGuess ? !mayGuess : isFork && forks >= MAX_FORKS) return [];
    let cost: number = closes ? closerCost : tokenCost;
    if (closes)
      cost += misfitOf(scene, closes, from, isAbove ? indentAt(scene.text, from).length : below);
    else if (opens && mayOpen && lacksOpener && offer !== demanded) cost += COSTS.openerOfIndented;
    else cost += isFork ? COSTS.fork : isGuess ? guessCost(offer) : 0;
    return {
      ...candidate,
      pieces: [...pieces, offer],
      cost: candidate.cost + cost,
      guesses: guesses + +isGuess,
      forks: forks + +isFork,
      isProgress: !!closes && !!candidate.isProgress,
    };
  });
}
