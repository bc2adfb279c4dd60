// A token and the space after it, in one closure. Most tokens are followed by no space or by one,
// and most are one character or one pattern. Saving those calls makes JSON a sixth faster.
import { failAt } from "../../core/failure.js";
import { codeAt } from "../../core/input.js";
import { endOfMatch } from "../../core/kinds/pattern.js";
import type { CoreParser, PatternNode, SequenceNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { LeafRun, Run, State } from "../../core/state.js";
import { withSpace } from "../../core/trail.js";
import { spaceSkipper, type Skip } from "./space.js";

/** Notes the space from `start` to `state.end`, if there is any, for a trimmed span. */
function noteSpace(state: State, start: number): void {
  if (state.end > start) state.trail = withSpace(state.trail, start, state.end);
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
  const skipSpace = spaceSkipper(space);
  const skip: Skip | undefined =
    skipSpace &&
    ((state, at) => {
      skipSpace(state, at);
      if (state.trimming) noteSpace(state, at);
    });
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
