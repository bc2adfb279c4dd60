// Most space is a few blanks or none. This skips it by a table of characters, however it was written:
// as a pattern, as `trivia`, or as a repeated choice of patterns.
import { record } from "../../core/failure.js";
import { codeAt } from "../../core/input.js";
import { alternativesOf } from "../../core/kinds/choice/choice.js";
import { startTestFor } from "../../core/kinds/choice/predict.js";
import { probe } from "../../core/kinds/choice/probe.js";
import type { CoreParser } from "../../core/node.js";
import { TEXT, type Failure, type State } from "../../core/state.js";
import { isOneClass } from "../../regexp/start.js";

/** Skips space from an offset, and sets `state.end`. */
export type Skip = (state: State, at: number) => void;

// What is known of an ASCII character.
const NOT_MET = 0;
/** No space starts with it. */
const SOLID = 1;
/** It is space whatever follows, and reading it has no other effect. */
const BLANK = 2;
const OTHER = 3;

/** Stands for the end of the input, which like a character past ASCII is left to the parser. */
const NOT_ASCII = 128;

/** A parser without what only changes its value or its name. */
function bare(parser: CoreParser): CoreParser {
  const { node } = parser;
  const isDressed =
    (node.kind === "annotation" && node.context === undefined) ||
    (node.kind === "transform" && !node.fn && !node.trim);
  return isDressed ? bare(node.children[0]!) : parser;
}

/** Whether a parser reads nothing but characters of one set, as many as `quantifier` allows. */
function readsOneClass(parser: CoreParser, quantifier: RegExp): boolean {
  const { node } = bare(parser);
  if (node.kind === "pattern") return !node.group && isOneClass(node.regexp, quantifier);
  return node.kind === "literal" && node.text.length === 1 && !node.boundary && quantifier.test("");
}

/** Before a character that it cannot start with, a parser is known to do as it does on no input. */
function startsOf({ run }: CoreParser): (code: number) => boolean {
  return startTestFor(probe(run, "", 0));
}

/** Makes a test of whether a character is blank. */
function blankTestOf(space: CoreParser): (code: number) => boolean {
  const { node } = bare(space);
  if (node.kind === "primitive" && node.comments) return blankTestOf(node.comments.plain);
  if (readsOneClass(space, /^\*$/)) return startsOf(space);
  const isLoop = node.kind === "repeat" && !node.children[1] && node.max === Infinity;
  if (!isLoop) return () => false;
  const item = bare(node.children[0]!);
  const alternatives = item.node.kind === "choice" ? alternativesOf(item.node) : [item];
  const tests = alternatives.map(startsOf);
  return (code) => {
    const first = alternatives[tests.findIndex((mayStart) => mayStart(code))];
    return first !== undefined && readsOneClass(first, /^\+?$/);
  };
}

/** What optional space expects where it ends, and what each character is to it. */
interface Habits {
  readonly atStart: Failure | undefined;
  /** A label holds only where its parser starts. */
  readonly afterBlanks: Failure | undefined;
  classOf(code: number): number;
}

function habitsOf(space: CoreParser): Habits {
  const found = probe(space.run, "", 0);
  if (!found?.passes) return { atStart: undefined, afterBlanks: undefined, classOf: () => OTHER };
  const mayStart = startsOf(space);
  const isBlank = blankTestOf(space);
  const classOf = (code: number): number =>
    isBlank(code) ? BLANK : mayStart(code) ? OTHER : SOLID;
  return { atStart: found.failure, afterBlanks: probe(bare(space).run, "", 0)?.failure, classOf };
}

/** Runs `space` only where it must. It gives nothing unless that reads text. */
export function spaceSkipper(space: CoreParser): Skip | undefined {
  if (space.reads !== TEXT) return undefined;
  const known = new Uint8Array(NOT_ASCII + 1).fill(OTHER, NOT_ASCII);
  let habits: Habits | undefined;
  return (state, start) => {
    let at = start;
    let code: number;
    do code = at < state.length ? Math.min(codeAt(state, at), NOT_ASCII) : NOT_ASCII;
    while (known[code] === BLANK && ++at);
    if (known[code] === SOLID) {
      const failure = at > start ? habits!.afterBlanks : habits!.atStart;
      if (failure !== undefined) record(state, at, failure);
      state.end = at;
      return;
    }
    if (known[code] === NOT_MET) known[code] = (habits ??= habitsOf(space)).classOf(code);
    space.run(state, start, false);
  };
}
