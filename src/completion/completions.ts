import { kindOf } from "../core/execute.js";
import { BYTES, ITEMS, type Input } from "../core/state.js";
import { lastWordOf } from "../core/words.js";
import { leniently, type Attempt, type Listen } from "./attempts.js";
import { candidatesAfter, candidatesOf, type Candidate } from "./candidates.js";
import { examplesOf } from "./examples.js";
import { shortlistFor } from "./shortlist.js";

/** Something that may stand at the cursor. */
export interface Completion {
  /** The text itself for a literal; for a label, the name of what may be written. */
  text: string;
  kind: "literal" | "label";
  /** The offset from which it replaces what was typed; the cursor's, if no word was begun. */
  from: number;
}

/** How far before the cursor a literal may have begun. */
const MAX_TYPED = 100;

function completion({ expected, literal }: Candidate, from: number): Completion {
  return { text: literal ?? expected, kind: literal === undefined ? "label" : "literal", from };
}

function continues(text: string, typed: string): boolean {
  return text.length > typed.length && text.toLowerCase().startsWith(typed.toLowerCase());
}

/** Whether some attempt at `from` in a made-up text passes a test. Of those that fail, it need hear only a `label`. */
function happens(
  listen: Listen,
  text: Input,
  from: number,
  test: (at: Attempt) => boolean,
  label?: string,
): boolean {
  let found = false;
  const hear = (attempt: Attempt): boolean => (found = attempt.start === from && test(attempt));
  leniently(listen)(text, from, hear, from, shortlistFor(label));
  return found;
}

/** Whether the grammar reads a candidate from `from` to the end of a text. */
function reads(listen: Listen, text: Input, from: number, { expected }: Candidate): boolean {
  const test = (attempt: Attempt): boolean =>
    attempt.end >= text.length && (attempt.expected?.includes(expected) ?? true);
  return happens(listen, text, from, test);
}

/** Whether a label is still tried at the cursor once some text of its own stands there. */
function fits(listen: Listen, text: string, candidate: Candidate): boolean {
  const test = ({ expected }: Attempt): boolean => expected?.includes(candidate.expected) ?? true;
  return examplesOf(candidate.attempt.leaves).some((example) =>
    happens(listen, text + example, text.length, test, candidate.expected),
  );
}

/** Finishes what was begun before the cursor. Also tells whether the grammar got as far as that. */
function finishWords(listen: Listen, text: string): { words: Completion[]; reached: boolean } {
  const cursor = text.length;
  const tail = text.slice(-MAX_TYPED);
  const wordAt = cursor - lastWordOf(tail).length;
  const starts = new Set<number>();
  const open: Candidate[] = [];
  let reached = false;

  const hear = (attempt: Attempt): void => {
    const { start, end, kind, covered } = attempt;
    const typed = text.slice(start);
    reached ||= !typed;
    if (!typed) return;
    if (start === wordAt || (kind === ITEMS && !/\s/.test(typed))) starts.add(start);
    for (const candidate of candidatesOf(attempt)) {
      const { literal } = candidate;
      if (literal !== undefined && continues(literal, typed)) starts.add(start);
      const named = literal === undefined && !covered && end === cursor && start === wordAt;
      if (named && !/^\p{Nd}/u.test(typed)) open.push(candidate);
    }
  };
  // Half a token may be no token at all, and then the lexer stops there.
  const errorAt = listen(text, cursor - tail.length, hear, wordAt) ?? cursor;
  if (errorAt < cursor && cursor - errorAt <= MAX_TYPED) starts.add(errorAt);

  const words = [...starts]
    .sort((a, b) => a - b)
    .flatMap((from) =>
      candidatesAfter(leniently(listen), text.slice(0, from))
        .filter((candidate) => {
          const whole = candidate.literal ?? candidate.expected;
          if (!continues(whole, text.slice(from))) return false;
          if (candidate.literal === undefined && candidate.attempt.covered) return false;
          return reads(listen, text + whole.slice(cursor - from), from, candidate);
        })
        .map((candidate) => completion(candidate, from)),
    );
  const names = open.filter((candidate) => reads(listen, text + "a", wordAt, candidate));
  return { words: [...words, ...names.map((name) => completion(name, wordAt))], reached };
}

/** Finishes the byte literals that were begun before the cursor. */
function finishBytes(listen: Listen, input: Uint8Array): Completion[] {
  const begun: [Candidate, Uint8Array][] = [];
  const hear = (attempt: Attempt): void => {
    const { node } = attempt.parser;
    if (node.kind !== "literal" || typeof node.text === "string") return;
    const { text } = node;
    const typed = input.subarray(attempt.start);
    if (!typed.length || typed.length >= text.length) return;
    if (typed.some((byte, i) => byte !== text[i])) return;
    const whole = new Uint8Array(attempt.start + text.length);
    whole.set(input);
    whole.set(text, attempt.start);
    for (const candidate of candidatesOf(attempt)) begun.push([candidate, whole]);
  };
  listen(input, input.length - MAX_TYPED, hear, input.length);
  return begun
    .filter(([candidate, whole]) => reads(listen, whole, candidate.attempt.start, candidate))
    .map(([candidate]) => completion(candidate, candidate.attempt.start));
}

function distinct(all: Completion[]): Completion[] {
  return [...new Map(all.map((each) => [`${each.from} ${each.kind} ${each.text}`, each])).values()];
}

/** `behindLabels` also lists the literals that a label stands in for. */
export function completionsOf(
  listen: Listen,
  input: Input,
  behindLabels = false,
  onlyBegun = false,
): Completion[] {
  const next = (): Candidate[] =>
    candidatesAfter(listen, input).filter(
      ({ attempt, literal }) => !attempt.covered || (behindLabels && literal !== undefined),
    );
  if (typeof input !== "string") {
    const begun = kindOf(input) === BYTES ? finishBytes(listen, input as Uint8Array) : [];
    return distinct([...begun, ...next().map((each) => completion(each, input.length))]);
  }

  const cursor = input.length;
  const { words, reached } = finishWords(listen, input);
  if (onlyBegun) return distinct(words);
  // What is tried at the end of a text may not be once it is written: it could join the word
  // before it, or fall inside a comment. So each candidate is written, and parsed.

  const following = (reached || /(?:^|\s)$/.test(input.slice(-1)) ? next() : []).filter((each) =>
    each.literal === undefined
      ? fits(listen, input, each)
      : reads(listen, input + each.literal, cursor, each),
  );
  return distinct([...words, ...following.map((each) => completion(each, cursor))]);
}
