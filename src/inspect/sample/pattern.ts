import { countsOf, isAssertion, readRegExp, type Term } from "../../regexp/read.js";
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

export type PatternWriter = (regexp: RegExp, options: PatternOptions) => PatternMatch | undefined;

const TRIES = 30;

/** A class under the `v` flag, with classes nested in it. */
function nestedClass(depth: number): string {
  return `\\[(?:\\\\.|[^\\[\\]\\\\]${depth ? "|" + nestedClass(depth - 1) : ""})*\\]`;
}

/** The capturing groups, in the order of their numbers. */
function groupsOf(branches: Term[][]): Term[] {
  return branches.flat().flatMap((term) => {
    const inner = groupsOf(term.branches ?? []);
    return /^\((\?<[^=!].*)?$/.test(term.source) ? [term, ...inner] : inner;
  });
}

/** Makes a function that gives random text that a pattern matches in full. */
export function patternWriter(random: Random): PatternWriter {
  const alphabets = new Map<string, Alphabet>();
  const read = new WeakMap<RegExp, { branches: Term[][]; groups: Term[]; sticky: RegExp }>();

  const character = (source: string, flags: string, bytes: boolean): string | undefined => {
    if (/^[^\\[.]/.test(source)) return source;
    const key = `${+bytes}${flags}/${source}`;
    if (!alphabets.has(key)) {
      const matcher = new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ""));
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
      const branches = readRegExp(regexp, flags.includes("v") ? nestedClass(4) : undefined);
      const sticky = new RegExp(source, flags.replace(/[gy]/g, "") + "y");
      read.set(regexp, { branches, groups: groupsOf(branches), sticky });
    }
    const { branches, groups, sticky } = read.get(regexp)!;
    const captures = new Map<Term | undefined, string>();
    let text: string;
    /** The text that the last lookahead asked for, from the start of the match. */
    let promised: string;
    let shortest: boolean;

    const once = (term: Term): boolean => {
      const start = text.length;
      if (isAssertion(term)) {
        if (term.source === "(?=" && oneOf(term.branches!)) promised = text;
        text = text.slice(0, start);
        return true;
      }
      if (term.branches) {
        const matched = oneOf(term.branches);
        captures.set(term, text.slice(start));
        return matched;
      }
      const [, number, name] = /^\\(?:([1-9]\d*)|k(<.*>))$/.exec(term.source) ?? [];
      const group = number
        ? groups[+number - 1]
        : groups.find((each) => name && each.source === "(?" + name);
      const next = group ? (captures.get(group) ?? "") : character(term.source, flags, bytes);
      text += next ?? "";
      return next !== undefined;
    };
    const repeated = (term: Term): boolean => {
      const { min, max } = countsOf(term.quantifier);
      if (min > maxCount) return false;
      for (let count = shortest ? min : random.count(min, max); count--;)
        if (!once(term)) return false;
      return true;
    };
    const oneOf = (options: Term[][]): boolean => random.pick(options)!.every(repeated);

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
