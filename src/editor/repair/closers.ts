import { runTogether } from "../../core/words.js";
import type { Extent, Offer } from "./listening.js";
import { Site } from "./site.js";

/** How many literals in a row may be inserted without closing anything. */
const MAX_IDLE = 4;

/** Literals that the grammar would read in a row. */
export interface Closing {
  readonly text: string;
  /** The opener of the first `between` that they close. */
  readonly closes: Extent | undefined;
}

/**
 * A closer if there is one. Otherwise what is tried last, since the options, the lists and the
 * operators, which only make a text longer, are tried before what must follow them.
 */
function nextOffer(offers: readonly Offer[]): Offer | undefined {
  const last = (test: (offer: Offer) => unknown): Offer | undefined => offers.filter(test).at(-1);
  return last(({ closes }) => closes) ?? last(({ opens }) => !opens) ?? offers.at(-1);
}

/** Ever longer runs of literals that head for the end of all that is open at an offset. */
export function* closersAt(site: Site, at: number): Generator<Closing> {
  let text = "";
  let closes: Extent | undefined;
  let outermost = at;
  let shallowest = Infinity;
  for (let idle = 0; idle < MAX_IDLE; idle++) {
    const offer = nextOffer(site.offersAfter(site.edit(at, at, text)));
    if (!offer) return;
    const closed = offer.closes && offer.closes.from < outermost ? offer.closes : undefined;
    if (closed || offer.depth < shallowest) idle = -1;
    closes ??= closed;
    outermost = closed?.from ?? outermost;
    shallowest = Math.min(shallowest, offer.depth);
    text += (runTogether(text, offer.text) ? " " : "") + offer.text;
    yield { text, closes };
  }
}
