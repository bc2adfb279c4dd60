// A token and the space after it, in one closure. Most tokens are followed by no space or by one,
// and most are one character or one pattern. Saving those calls makes JSON a sixth faster.
import { failAt } from "../core/failure.js";
import { codeAt } from "../core/input.js";
import { endOfMatch } from "../core/kinds/pattern.js";
import type { CoreParser, PatternNode, SequenceNode } from "../core/node.js";
import { define } from "../core/parser.js";
import type { LeafRun, LeafState, Run, State } from "../core/state.js";
import { withSpace } from "../core/trail.js";
import { isClassLoop, mayStartWith } from "../regexp/start.js";

const SPACE = 32;

/** Skips space from an offset, and sets `state.end`. */
type Skip = (state: LeafState, at: number) => void;

/** Notes the space from `start` to `state.end`, if there is any, for a trimmed span. */
function noteSpace(state: State, start: number): void {
  if (state.end > start) state.trail = withSpace(state.trail, start, state.end);
}

/** A parser without the `to` around it, which only changes what it yields. */
function withoutConstants(parser: CoreParser): CoreParser {
  const { node } = parser;
  const constant = node.kind === "transform" && node.mode === "constant";
  return constant ? withoutConstants(node.children[0]!) : parser;
}

/** Optional space and nothing else, as a pattern; `exact` if matching that is all that it does. */
function spacePatternOf({ node }: CoreParser): { regexp: RegExp; exact: boolean } | undefined {
  if (node.kind === "pattern" && !node.group && isClassLoop(node.regexp))
    return { regexp: node.regexp, exact: true };
  if (node.kind === "primitive" && node.role === "space")
    return { regexp: node.like!(), exact: false };
  return undefined;
}

// What is known of an ASCII character.
const NOT_MET = 0;
const NO_SPACE = 1;
const STARTS_SPACE = 2;

/** Stands for the end of the input, which like a character past ASCII takes the slow way. */
const NOT_ASCII = 128;

/** Runs `space` only where it must, if that is known to read optional space and do nothing else. */
function spaceSkipper(given: CoreParser): Skip | undefined {
  const space = withoutConstants(given);
  const pattern = spacePatternOf(space);
  if (!pattern) return undefined;
  let mayStart: ((code: number) => boolean) | undefined;
  const known = new Uint8Array(NOT_ASCII);
  const skipSlowly = (state: LeafState, at: number, code: number): void => {
    if (code < NOT_ASCII && known[code] === NOT_MET) {
      mayStart ??= mayStartWith(pattern.regexp);
      known[code] = mayStart(code) ? STARTS_SPACE : NO_SPACE;
    }
    if (pattern.exact) state.end = endOfMatch(pattern.regexp, state, at);
    else space.run(state, at, false);
  };
  return (state, start) => {
    let at = start;
    let code = at < state.length ? codeAt(state, at) : NOT_ASCII;
    if (code === SPACE && known[SPACE] === STARTS_SPACE)
      code = ++at < state.length ? codeAt(state, at) : NOT_ASCII;
    if (code < NOT_ASCII && known[code] === NO_SPACE) state.end = at;
    else skipSlowly(state, at, code);
    if (state.trimming) noteSpace(state, start);
  };
}

function patternToken({ regexp, failure }: PatternNode, skip: Skip): LeafRun {
  return (state, at, keep) => {
    const end = endOfMatch(regexp, state, at);
    if (end < 0) return failAt(state, at, failure);
    skip(state, end);
    return keep ? state.input.slice(at, end) : undefined;
  };
}

function anyToken(run: Run, skip: Skip): LeafRun {
  return (state, at, keep) => {
    const value = run(state, at, keep);
    if (state.end >= 0) skip(state, state.end);
    return value;
  };
}

function characterToken(char: string, run: Run, skip: Skip): LeafRun {
  const code = char.charCodeAt(0);
  return (state, at) => {
    if (at >= state.length || codeAt(state, at) !== code) return run(state, at, false);
    skip(state, at + 1);
    return char;
  };
}

function linkToken({ node, run }: CoreParser, skip: Skip): LeafRun {
  if (node.kind === "pattern" && !node.group) return patternToken(node, skip);
  const plain = node.kind === "literal" && !node.regexp && !node.boundary;
  return plain && typeof node.text === "string" && node.text.length === 1
    ? characterToken(node.text, run, skip)
    : anyToken(run, skip);
}

function linkLexeme({ children }: SequenceNode): Run {
  const token = children[0]!.run;
  const space = children[1]!.run;
  return (state, at, keep) => {
    const value = token(state, at, keep);
    const { end } = state;
    if (end < 0) return undefined;
    space(state, end, false);
    if (state.trimming) noteSpace(state, end);
    return value;
  };
}

/** Makes tokens that skip `space` after them. */
export function tokenMaker(space: CoreParser): (parser: CoreParser) => CoreParser {
  const skip = spaceSkipper(space);
  return (parser) => {
    const token: SequenceNode = {
      kind: "sequence",
      children: [parser, space],
      kept: [true, false],
      shape: "single",
      lexeme: true,
    };
    // A copy on other parts, such as a trace makes, runs them in the ordinary way. So the joined
    // closure is never in a document, and may read as a leaf does.
    return define(token, (node) =>
      skip && node === token ? (linkToken(parser, skip) as Run) : linkLexeme(node),
    );
  };
}
