import {
  flatten,
  isAssertion,
  isCapture,
  readPattern,
  targetsOf,
  type Branches,
  type Term,
} from "../../regexp/read.js";
import { compileSticky } from "../../regexp/sticky.js";
import { alphabetOf, drawFrom, type Alphabet } from "./characters.js";
import type { Random } from "./random.js";

export interface PatternMatch {
  readonly text: string;
  /** What a lookahead at its end needs to follow. */
  readonly ahead: string;
}

export interface PatternOptions {
  /** A quantifier that needs more rounds than this fails. */
  readonly maxCount: number;
  /** Each character stands for a byte. */
  readonly bytes?: boolean;
  /** The text that the match will follow, for lookbehinds and word boundaries. */
  readonly before?: string;
}

export type PatternSampler = (regexp: RegExp, options: PatternOptions) => PatternMatch | undefined;

const TRIES = 30;

/** Makes a function that gives random text that a pattern matches in full. */
export function patternSampler(random: Random): PatternSampler {
  const alphabets = new Map<string, Alphabet>();
  const read = new WeakMap<RegExp, { branches: Branches; groups: Term[]; sticky: RegExp }>();

  const character = ({ source, flags }: Term, bytes: boolean): string | undefined => {
    if (/^[^\\[.]/.test(source)) return source;
    const key = `${+bytes}${flags}/${source}`;
    if (!alphabets.has(key)) {
      const matcher = new RegExp(`^(?:${source})$`, flags.replace("m", ""));
      alphabets.set(
        key,
        alphabetOf((char) => matcher.test(char), bytes),
      );
    }
    return drawFrom(alphabets.get(key)!, random);
  };

  return (regexp, { maxCount, bytes = false, before = "" }) => {
    const { source, flags } = regexp;
    if (!read.has(regexp)) {
      const branches = readPattern(regexp);
      const sticky = compileSticky(source, flags.replace(/[gy]/g, "") + "y");
      read.set(regexp, { branches, groups: flatten(branches).filter(isCapture), sticky });
    }
    const { branches, groups, sticky } = read.get(regexp)!;
    const captures = new Map<Term, string>();
    let text: string;
    /** The text that the last lookahead asked for, from the start of the match. */
    let promised: string;
    let shortest: boolean;

    const once = (term: Term): boolean => {
      const start = text.length;
      if (isAssertion(term)) {
        if (term.source === "(?=" && oneOf(term.branches)) promised = text;
        text = text.slice(0, start);
        return true;
      }
      if (term.kind === "group") {
        const matched = oneOf(term.branches);
        captures.set(term, text.slice(start));
        return matched;
      }
      const next =
        term.kind === "reference"
          ? targetsOf(term, groups)
              .map((group) => captures.get(group) ?? "")
              .join("")
          : character(term, bytes);
      text += next ?? "";
      return next !== undefined;
    };
    const repeated = (term: Term): boolean => {
      const { min, max } = term;
      if (min > maxCount) return false;
      for (let count = shortest ? min : random.count(min, max); count--;)
        if (!once(term)) return false;
      return true;
    };
    const oneOf = (options: Branches): boolean => random.pick(options)!.every(repeated);

    for (let tries = 0; tries < TRIES; tries++) {
      text = promised = "";
      shortest = tries === TRIES - 1;
      captures.clear();
      if (!oneOf(branches)) continue;
      // A lookahead in the middle is best met by its own text.
      const kept = promised.slice(0, text.length) + text.slice(promised.length);
      const recased = regexp.ignoreCase && random.chance(0.5) ? [text.toUpperCase()] : [];
      for (const match of [...recased, text, kept]) {
        const ahead = promised.slice(match.length);
        sticky.lastIndex = before.length;
        if (
          sticky.test(before + match + ahead) &&
          sticky.lastIndex === before.length + match.length
        ) {
          return { text: match, ahead };
        }
      }
    }
    return undefined;
  };
}
