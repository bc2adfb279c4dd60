import { expecting, failAt, rejoin } from "../core/failure.js";
import { rawInput } from "../core/input.js";
import { predictor, type Plan } from "../core/kinds/choice/predict.js";
import type { CoreParser, NodeBase } from "../core/node.js";
import { define } from "../core/parser.js";
import { FAILED, TEXT, type LeafRun, type Run, type State } from "../core/state.js";
import type { LexerRule, Rule } from "./rules.js";

/** A lexer's `tokenize`. The first child is what to skip; child `i + 1` matches for `rules[i]`. */
export interface LexerNode extends NodeBase {
  readonly kind: "lexer";
  readonly rules: readonly LexerRule[];
}

declare module "../core/node.js" {
  interface LeafKinds {
    lexer: LexerNode;
  }
}

/** A piece of text that a lexer's rule matched. */
export interface Token<Kind extends string = string> {
  kind: Kind;
  text: string;
  /** The offset in the text where it starts. */
  start: number;
  /** The offset just after it. */
  end: number;
}

/** Runs `skip` for as long as it consumes. Gives the offset after that, or a failure code. */
export function linkSkip(skip: CoreParser): (state: State, at: number) => number {
  const planAt = predictor([skip]);
  return (state, at) => {
    for (let run: Run | undefined; (run = planAt(state, at).run); at = state.end) {
      const { trail } = state;
      state.furthest = -1;
      run(state, at, false);
      if (state.end > at) continue;
      // A rejection, such as an unclosed comment, is an error. Its text is not tokens.
      if (state.end < FAILED || (state.end === FAILED && state.failure.message)) return state.end;
      state.trail = trail;
      break;
    }
    return at;
  };
}

/** The rules of one mode, and which of them are worth trying at an offset. */
export interface Mode {
  readonly rules: readonly LexerRule[];
  readonly planAt: (state: State, at: number) => Plan;
}

export function modesOf({ children, rules }: LexerNode): Mode[] {
  const count = rules.reduce((most, { mode }) => Math.max(most, mode), 0) + 1;
  return Array.from({ length: count }, (_, mode) => ({
    rules: rules.filter((rule) => rule.mode === mode),
    planAt: predictor(children.filter((_, index) => rules[index - 1]?.mode === mode)),
  }));
}

/** The rule with the longest match at an offset, which ends at `state.end`. It spoils `state.furthest`. */
export function longestMatch(state: State, at: number, mode: Mode): LexerRule | undefined {
  // Nothing ranks this far, so a rule that fails spends no time on being recorded.
  state.furthest = state.length + 1;
  let end = at;
  let best: LexerRule | undefined;
  for (let plan = mode.planAt(state, at); plan.run; plan = plan.next!) {
    plan.run(state, at, false);
    if (state.end > end) {
      end = state.end;
      best = mode.rules[plan.index];
    }
  }
  state.end = end;
  return best;
}

function linkLexer(node: LexerNode): LeafRun {
  const skip = linkSkip(node.children[0]!);
  const modes = modesOf(node);
  const main = modes[0]!;
  const noRule = expecting("token");

  return (state, at, keep) => {
    const { furthest, failure, base, length } = state;
    const input = rawInput<string>(state);
    const tokens: Token[] = [];
    const outerModes: Mode[] = [];
    let mode = main;
    while ((at = mode === main ? skip(state, at) : at) >= 0 && at < length) {
      const best = longestMatch(state, at, mode);
      if (!best) break;
      const { end } = state;
      if (keep && best.kept) {
        tokens.push({
          kind: best.kind,
          text: input.slice(at, end),
          start: base + at,
          end: base + end,
        });
      }
      if (best.move === "pop") {
        // A closer with no opener is a token all the same, for the grammar to complain of.
        mode = outerModes.pop() ?? main;
      } else if (best.move !== undefined) {
        outerModes.push(mode);
        mode = modes[best.move]!;
      }
      at = end;
    }
    if (at < 0) return rejoin(state, furthest, failure);
    state.furthest = furthest;
    state.failure = failure;
    if (at < length) return failAt(state, at, noRule);
    state.monitor?.reachedEnd();
    state.end = at;
    return tokens;
  };
}

/** Reads the rest of the text as tokens. Of the longest matches, the earliest rule's wins. */
export function tokenizer(rules: readonly Rule[], skip: CoreParser): CoreParser {
  const children = [skip, ...rules.map(({ parser }) => parser)];
  return define({ kind: "lexer", children, reads: TEXT, rules }, linkLexer);
}
