import { expecting, failAt, rejoin } from "../core/failure.js";
import { dispatcher } from "../core/kinds/choice/dispatch.js";
import type { CoreParser, LexerNode } from "../core/node.js";
import { define } from "../core/parser.js";
import { FAILED, TEXT, type Run, type State } from "../core/state.js";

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
function linkSkip(skip: CoreParser): (state: State, at: number) => number {
  const planAt = dispatcher([skip]);
  return (state, at) => {
    for (let run: Run | undefined; (run = planAt(state, at).run); at = state.end) {
      const { variables } = state;
      state.far = -1;
      run(state, at, false);
      if (state.end > at) continue;
      // A rejection, such as an unclosed comment, is an error. Its text is not tokens.
      if (state.end < FAILED || (state.end === FAILED && state.failure.message)) return state.end;
      state.variables = variables;
      break;
    }
    return at;
  };
}

function linkLexer({ children, kinds, dropped }: LexerNode): Run {
  const skip = linkSkip(children[0]!);
  const rules = children.slice(1);
  const planAt = dispatcher(rules);
  const kept = kinds.map((kind) => !dropped.includes(kind));
  const noRule = expecting("token");

  return (state, at, keep) => {
    const { far, failure, base, length } = state;
    const input = state.input as string;
    const tokens: Token[] = [];
    while ((at = skip(state, at)) >= 0 && at < length) {
      // Nothing ranks this far, so a rule that fails spends no time on being recorded.
      state.far = length + 1;
      let end = at;
      let best = -1;
      for (let plan = planAt(state, at); plan.run; plan = plan.next!) {
        plan.run(state, at, false);
        if (state.end > end) {
          end = state.end;
          best = plan.index;
        }
      }
      if (best < 0) break;
      if (keep && kept[best]) {
        const text = input.slice(at, end);
        tokens.push({ kind: kinds[best]!, text, start: base + at, end: base + end });
      }
      at = end;
    }
    if (at < 0) return rejoin(state, far, failure);
    state.far = far;
    state.failure = failure;
    if (at < length) return failAt(state, at, noRule);
    state.more?.();
    state.end = at;
    return tokens;
  };
}

/** Reads the rest of the text as tokens. Of the longest matches, the earliest rule's wins. */
export function tokenizer(
  rules: ReadonlyMap<string, CoreParser>,
  skip: CoreParser,
  dropped: readonly string[],
): CoreParser {
  return define<LexerNode>(
    {
      kind: "lexer",
      children: [skip, ...rules.values()],
      reads: TEXT,
      kinds: [...rules.keys()],
      dropped,
    },
    linkLexer,
  );
}
