// What stands for `tokenize.pipe(reparse(parser))` in a pass.
import { END_OF_INPUT } from "../../core/diagnostic.js";
import { expecting, failAt, guardEffect } from "../../core/failure.js";
import { primitive } from "../../core/kinds/primitive.js";
import type { ChoiceNode, CoreParser, SequenceNode } from "../../core/node.js";
import { define, withFields } from "../../core/parser.js";
import type { Run, State } from "../../core/state.js";
import { withSpaceOf } from "../../core/trail.js";
import { structureOf } from "../../analysis/structure.js";
import { START_OVER } from "../../reuse/memo.js";
import { passOf } from "../../reuse/pass.js";
import { amongTokens } from "./errors.js";
import { gapLeaf } from "./leaves.js";
import { lexFirst } from "./lex-first.js";
import { ropeLexer, type RopeLexer } from "./lexer.js";
import { canRewriteAll, overText } from "./parts.js";
import { Scanner, type ScannerLocal } from "./scanner.js";

/** Runs the parser of tokens to the end of the text, with the spans and errors that it has among tokens. */
function runOnTokens(state: State, scanner: Scanner, run: Run, keep: boolean): unknown {
  const { local } = state;
  let value: unknown;
  state.span = scanner.tokenSpan;
  local.lift = (ranked) => ({ ...ranked, failure: amongTokens(state, scanner, ranked) });
  try {
    value = run(state, state.end, keep);
  } finally {
    state.span = scanner.plainSpan;
    local.lift = undefined;
  }
  if (state.end >= 0 && state.end < state.length) {
    scanner.stackAt(state, state.end);
    failAt(state, state.end, expecting(END_OF_INPUT));
  }
  if (state.end < 0) state.failure = amongTokens(state, scanner, state);
  else state.furthest = -1;
  return value;
}

function linkPhases({ children }: SequenceNode, lexer: RopeLexer): Run {
  const [lex, gap, parser] = children.map(({ run }) => run) as [Run, Run, Run];
  return (state, at, keep) => {
    const { trail } = state;
    const local: ScannerLocal = state.local;
    const scanner = (local.scanner = new Scanner(lexer, passOf(state)!));
    try {
      lex(state, at, false);
      if (state.end >= 0) gap(state, at, false);
      if (state.end < 0) return undefined;
      const value = runOnTokens(state, scanner, parser, keep);
      state.trail = withSpaceOf(state.trail, trail);
      return value;
    } finally {
      local.scanner = undefined;
      scanner.close();
    }
  };
}

/**
 * What `chain` or `generate` makes is known only in a run. If that cannot be rewritten, the pass
 * starts over, and from then on the original runs.
 */
function withFallback(
  rewrite: (giveUp: CoreParser) => CoreParser,
  original: CoreParser,
): CoreParser {
  let chosen = 0;
  const giveUp = primitive({ name: "fallback" }, (state) => {
    guardEffect(state);
    chosen = 1;
    throw START_OVER;
  });
  return define<ChoiceNode>(
    { kind: "choice", children: [rewrite(giveUp), original] },
    ({ children }) =>
      (state, at, keep) =>
        children[chosen]!.run(state, at, keep),
  );
}

/** Gives nothing unless the source is a lexer, under annotations at most, and the result is exact. */
export function withoutLexer(reparse: CoreParser): CoreParser | undefined {
  const annotations: CoreParser[] = [];
  let source = reparse.node.children[0]!;
  for (; source.node.kind !== "lexer"; source = source.node.children[0]!) {
    if (source.node.kind === "annotation") annotations.push(source);
    else if (!structureOf(source.node).isOmitted?.(source.node)) return undefined;
  }
  const parser = reparse.node.children[1]!;
  const lexer = canRewriteAll(parser) && ropeLexer(source.node);
  if (!lexer) return undefined;

  const gap = gapLeaf(lexer);
  const lex = annotations.reduceRight(
    (inner, outer) => withFields(outer, { children: [inner] }),
    lexFirst(lexer, gap),
  );
  return withFallback((giveUp) => {
    const children = [lex, gap, overText(parser, lexer, gap, giveUp)];
    return define<SequenceNode>(
      { kind: "sequence", children, kept: [false, false, true], shape: "single" },
      (node) => linkPhases(node, lexer),
    );
  }, reparse);
}
