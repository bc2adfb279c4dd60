// Words and places a failure among tokens as `reparse` does.
import { chainProblem } from "../../combinators/precedence/climber.js";
import { withDetails } from "../../core/details.js";
import { expecting } from "../../core/failure.js";
import { sliceOf } from "../../core/input.js";
import type { Locator } from "../../core/position.js";
import { quote } from "../../core/quote.js";
import type { Span } from "../../core/results.js";
import type { Failure, Ranked, State } from "../../core/state.js";
import type { Scanner } from "./scanner.js";

/** How `tokenize` fails at a character that no rule matches. */
export function noToken(): Failure {
  return expecting("token");
}

/** A rejection asks the state for its span only when it is read. This settles which `span` it then gets. */
export function locatedBy(state: State, span: Locator, failure: Failure): Failure {
  const { locate } = failure;
  if (!locate) return failure;
  const located = (): Span => {
    const outer = state.span;
    state.span = span;
    try {
      return locate();
    } finally {
      state.span = outer;
    }
  };
  return { ...failure, locate: located };
}

/** `precedence` has quoted an operator as text, gaps and all. Among tokens it quotes just those. */
function requoted(state: State, scanner: Scanner, { furthest, failure }: Ranked): Failure {
  if (failure.remark?.code !== "chained-operator") return failure;
  const from = failure.locate!().start.offset;
  if (failure.message !== chainProblem(state, from, furthest).message) return failure;
  const input: unknown[] = [];
  scanner.walk(from, furthest, (start, end) => input.push(sliceOf(state, start, end)));
  return { ...failure, message: chainProblem({ input }, 0, input.length).message };
}

/** The failure as it leaves the parser of tokens. */
export function amongTokens(state: State, scanner: Scanner, ranked: Ranked): Failure {
  const { furthest: at, failure } = ranked;
  if (failure.message) return locatedBy(state, scanner.tokenSpan, requoted(state, scanner, ranked));
  if (at >= state.length || failure.locate) return failure;
  const { rule, end } = scanner.matchAt(at);
  if (!rule) return noToken();
  const found = quote(sliceOf(state, at, Math.min(end, at + 40)) as string);
  const { plainSpan } = scanner;
  return withDetails(failure, { found, locate: () => plainSpan(at, end) });
}
