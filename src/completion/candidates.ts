import { tokenOf, unquote } from "../analysis/names.js";
import { END_OF_INPUT } from "../core/diagnostic.js";
import type { CoreParser } from "../core/node.js";
import type { Input } from "../core/state.js";
import { leniently, type Attempt, type Listen } from "./attempts.js";

/** Something that the grammar tried at the end of an input. */
export interface Candidate {
  /** As an error lists it. */
  readonly expected: string;
  /** The exact text, if it is a literal. */
  readonly literal: string | undefined;
  readonly attempt: Attempt;
}

/** The word that a pattern such as `/select\b/i` stands for. */
export function wordOfPattern({ source }: RegExp): string | undefined {
  return /^(?:\\b)?(\w+)(?:\\b|\(\?![^()]*\))?$/.exec(source)?.[1];
}

/** That word, where the pattern is listed by no other name. */
function wordOf(parser: CoreParser, expected: string): string | undefined {
  const token = tokenOf(parser);
  const { node } = token?.rule ?? parser;
  if (node.kind !== "pattern" || !(token || expected[0] === "/")) return undefined;
  const word = wordOfPattern(node.regexp);
  return word && node.regexp.ignoreCase && expected.toLowerCase() === word.toLowerCase()
    ? expected
    : word;
}

export function candidatesOf(attempt: Attempt): Candidate[] {
  return (attempt.expected ?? [])
    .filter((expected) => expected !== END_OF_INPUT)
    .map((expected) => ({
      expected,
      literal: unquote(expected) ?? wordOf(attempt.parser, expected),
      attempt,
    }));
}

/** All that is tried at the end of an input, in the grammar's order. */
export function candidatesAfter(listen: Listen, input: Input): Candidate[] {
  const { length } = input;
  const found = new Map<string, Candidate>();
  const hear = (attempt: Attempt): void => {
    if (attempt.start !== length || !attempt.missed) return;
    for (const candidate of candidatesOf(attempt)) {
      const key = +attempt.covered + candidate.expected;
      if (!found.has(key)) found.set(key, candidate);
    }
  };
  // A block passes over a blank line, so it tries its item only if something stands there.
  if (typeof input === "string" && /(?:^|[\r\n])[ \t]*$/.test(input.slice(-1000))) {
    leniently(listen)(input + "\uffff", length, hear);
  }
  listen(input, length, hear);
  return [...found.values()];
}
