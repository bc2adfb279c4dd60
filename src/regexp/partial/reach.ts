import { boundedCache, type Cache } from "../cache.js";
import { readPattern, type Branches } from "../read.js";
import { compileSticky } from "../sticky.js";
import { barrierIn, quotaOf, type Quota } from "./barrier.js";
import { partialSource } from "./partial.js";

interface Analysis {
  readonly branches: Branches;
  readonly quota: Quota | undefined;
  partial?: RegExp;
}

/** A pattern, as it stands to one text. */
interface Meeting {
  readonly regexp: RegExp;
  readonly analysis: Analysis;
  readonly barrier: number;
  /** The pattern that was tried next. Items are alike, so this saves most of the look-ups. */
  next: Meeting | undefined;
}

/** Less text than this cannot fill the regexp engine's own stack. */
const LONG_TEXT = 100_000;

let known: Cache<Analysis> | undefined;

function analyse(regexp: RegExp): Analysis {
  known ??= boundedCache();
  return known(String(regexp), () => {
    const branches = readPattern(regexp);
    return { branches, quota: quotaOf(branches) };
  });
}

/** Gives a test of whether a sticky pattern, tried at an offset, looks at the end of `text`. */
export function endTest(text: string): (regexp: RegExp, at: number) => boolean {
  const met = new WeakMap<RegExp, Meeting>();
  let last: Meeting | undefined;
  let padded: string | undefined;

  const meet = (regexp: RegExp, at: number): Meeting => {
    let meeting = met.get(regexp);
    if (!meeting) {
      const analysis = analyse(regexp);
      const barrier = analysis.quota ? barrierIn(text, at, analysis.quota) : -1;
      met.set(regexp, (meeting = { regexp, analysis, barrier, next: undefined }));
    }
    if (last) last.next = meeting;
    return meeting;
  };

  const matchPartly = ({ regexp, analysis }: Meeting, at: number): boolean => {
    const partial = (analysis.partial ??= compileSticky(
      partialSource(analysis.branches),
      regexp.flags,
    ));
    partial.lastIndex = at;
    try {
      if (text.length > LONG_TEXT && !padded) {
        // Copying a long text costs more than matching it, so its last character stands in first.
        if (!partial.test(text) || partial.lastIndex < text.length) return false;
        partial.lastIndex = at;
      }
      return partial.test((padded ??= text + "\0")) && partial.lastIndex > text.length;
    } catch (overflow) {
      if (text.length - at < LONG_TEXT) throw overflow;
      // The partial form can need more stack than the pattern. If the pattern overflows as well,
      // that is the error; if not, only the end of the input can settle it.
      regexp.lastIndex = at;
      regexp.test(text);
      return true;
    }
  };

  return (regexp, at) => {
    const guess = last?.next;
    last = guess?.regexp === regexp ? guess : meet(regexp, at);
    return at > last.barrier && matchPartly(last, at);
  };
}
