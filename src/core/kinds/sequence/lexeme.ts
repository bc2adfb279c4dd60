// A token and the space after it, in one closure. Most tokens are followed by no space or by one,
// and most are one character or one pattern, so this saves one or two calls for each token.
import { isClassLoop, startOf } from "../../../regexp/start.js";
import { failAt } from "../../failure.js";
import type { CoreParser, PatternNode, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run, State } from "../../state.js";
import { matchesAt } from "../literal/literal.js";
import { pick } from "./sequence.js";

const SPACE = 32;

/** Skips space from an offset, and sets `state.end`. */
type Skip = (state: State, at: number) => void;

/** A parser without the `to` around it, which only changes what it yields. */
function withoutConstants(parser: CoreParser): CoreParser {
  const { node } = parser;
  const constant = node.kind === "transform" && node.mode === "constant";
  return constant ? withoutConstants(node.children[0]!) : parser;
}

/** Matches a sticky pattern, and gives where the match ends, or -1. */
function endOfMatch(regexp: RegExp, state: State, at: number): number {
  // From the middle of a surrogate pair, the engine steps back.
  return matchesAt(state, regexp, at) ? Math.max(at, regexp.lastIndex) : -1;
}

/** Runs `space` only where it must, if that is known to read optional space and do nothing else. */
function spaceSkipper(space: CoreParser): Skip | undefined {
  const { node, run } = withoutConstants(space);
  const loop = node.kind === "pattern" && !node.group && isClassLoop(node.regexp) && node.regexp;
  const pattern = loop || (node.kind === "primitive" && node.name === "trivia" && node.like!());
  if (!pattern) return undefined;
  let start: RegExp | undefined;
  /** For each ASCII character: 0 until it is met, then 1 if no space starts with it, and else 2. */
  const starts = new Uint8Array(128);
  const skipSlowly = (state: State, at: number, code: number): void => {
    if (code < 128)
      starts[code] ||= (start ??= startOf(pattern)).test(String.fromCharCode(code)) ? 2 : 1;
    if (loop === false) run(state, at, false);
    else state.end = endOfMatch(loop, state, at);
  };
  return (state, at) => {
    const input = state.input as string;
    let code = at < state.length ? input.charCodeAt(at) : 128;
    if (code === SPACE && starts[SPACE] === 2)
      code = ++at < state.length ? input.charCodeAt(at) : 128;
    if (code < 128 && starts[code] === 1) state.end = at;
    else skipSlowly(state, at, code);
  };
}

function patternToken({ regexp, failure }: PatternNode, skip: Skip): Run {
  return (state, at, keep) => {
    const end = endOfMatch(regexp, state, at);
    if (end < 0) return failAt(state, at, failure);
    skip(state, end);
    return keep && (state.input as string).slice(at, end);
  };
}

function linkToken({ node, run }: CoreParser, skip: Skip): Run {
  if (node.kind === "pattern" && !node.group) return patternToken(node, skip);
  const simple =
    node.kind === "literal" && node.text.length === 1 && !node.regexp && !node.boundary;
  const char = simple && typeof node.text === "string" ? node.text : "";
  const code = char ? char.charCodeAt(0) : -1;
  return (state, at, keep) => {
    let value: unknown = char;
    if (code >= 0 && at < state.length && (state.input as string).charCodeAt(at) === code) {
      at++;
    } else {
      value = run(state, at, keep);
      if ((at = state.end) < 0) return undefined;
    }
    skip(state, at);
    return value;
  };
}

/** Makes tokens that skip `space` after them. */
export function tokenMaker(space: CoreParser): (parser: CoreParser) => CoreParser {
  const skip = spaceSkipper(space);
  return (parser) => {
    const plain = pick([parser, space], 0) as CoreParser<SequenceNode>;
    if (!skip) return plain;
    // A copy on other parts, such as a trace makes, runs them in the ordinary way.
    return define(plain.node, (node) =>
      node === plain.node ? linkToken(parser, skip) : plain.link(node as never),
    );
  };
}
