// The leaves that read a lexer's tokens, and the gaps between them, straight from the text.
import { FAIL, MATCH, STOP } from "../../core/abilities.js";
import { expecting, failAt, guardEffect, halt, record } from "../../core/failure.js";
import type { CoreParser, PrimitiveNode, SequenceNode, UnitNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { COMMITTED, HALTED, TEXT, type Failure, type Run } from "../../core/state.js";
import { passOf } from "../../reuse/pass.js";
import type { Windowless } from "../leaves.js";
import { ropeInputOf } from "../rope-input.js";
import { locatedBy } from "./errors.js";
import type { RopeLexer } from "./lexer.js";
import { scannerOf } from "./scanner.js";

interface GapNode extends PrimitiveNode, Windowless {
  readonly between: CoreParser;
  /** Expects nothing, so that completion takes it for no token. */
  readonly failure: Failure;
}

/** If a parser reads a lexer's gaps: what that lexer was told to skip. */
export function skipOf({ node }: CoreParser): CoreParser | undefined {
  return (node as Partial<GapNode>).between;
}

/** Passes over all that a lexer leaves out before a token. */
export function gapLeaf({ between, bottom, hasModes }: RopeLexer): CoreParser {
  const run: Run = (state, at) => {
    const scanner = scannerOf(state)!;
    const { end, after, error } = scanner.gapAt(at, hasModes ? bottom.in(state) : bottom);
    if (hasModes) after.enter(state);
    state.end = end;
    if (!error) return;
    const failure = locatedBy(state, scanner.plainSpan, error.failure);
    if (end === HALTED) return halt(state, failure);
    record(state, error.furthest, failure);
    // No other reading of the tokens could get past it.
    state.end = COMMITTED;
  };
  const node: GapNode = {
    kind: "primitive",
    children: [],
    name: "skip",
    reads: TEXT,
    role: "space",
    can: MATCH | FAIL | STOP,
    windowless: true,
    between,
    failure: expecting(),
  };
  return define(node, () => run);
}

function linkToken({ test, failure, token }: UnitNode, lexer: RopeLexer): Run {
  const { rules, children } = lexer.node;
  const ownRules = children.filter((_, index) => token && rules[index - 1]?.kind === token.kind);
  return (state, at, keep) => {
    const scanner = scannerOf(state);
    if (!scanner) {
      // The input is empty. A probe learns from the kind's own rules what it can start with.
      if (!token) guardEffect(state);
      for (const rule of ownRules) rule.run({ ...state }, at, false);
      return failAt(state, at, failure);
    }
    if (at >= state.length) {
      state.monitor?.reachedEnd();
      return failAt(state, at, failure);
    }
    const match = scanner.matchAt(at, scanner.stackAt(state, at));
    ropeInputOf(state).addWork(1);
    const { rule } = match;
    const passes =
      rule && (token ? rule.kind === token.kind : test(scanner.tokenOf(match, at) as never));
    if (!passes) return failAt(state, at, failure);
    if (lexer.hasModes) match.after.enter(state);
    state.end = match.end;
    if (!keep) return undefined;
    // A token holds offsets as a span does, which a variable may keep.
    passOf(state)!.spans++;
    return scanner.tokenOf(match, at);
  };
}

/** Unlike a `lexeme`, it notes no space: a trimmed span ends before the grammar's own. */
function linkTokenAndGap({ children }: SequenceNode): Run {
  const token = children[0]!.run;
  const gap = children[1]!.run;
  return (state, at, keep) => {
    const value = token(state, at, keep);
    if (state.end >= 0) gap(state, state.end, false);
    return value;
  };
}

/** Stands for a leaf that reads one item: it lexes that token, and goes on to the start of the next. */
export function tokenAndGap(item: UnitNode, lexer: RopeLexer, gap: CoreParser): CoreParser {
  const leaf: UnitNode & Windowless = { ...item, reads: TEXT, windowless: true };
  const token = define(leaf, (node) => linkToken(node, lexer));
  return define<SequenceNode>(
    {
      kind: "sequence",
      children: [token, gap],
      kept: [true, false],
      shape: "single",
      lexeme: true,
    },
    linkTokenAndGap,
  );
}
