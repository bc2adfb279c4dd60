import type { MemoLocal } from "../combinators/memo/kind.js";
import { diagnose } from "../core/diagnostic.js";
import { ParseError } from "../core/errors.js";
import { checkInput, createShared, createState, execute, kindOf } from "../core/execute.js";
import { characterLength } from "../core/input.js";
import type { CoreParser } from "../core/node.js";
import { HALTED, TEXT, type Input, type State } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, ValueOf } from "../core/types.js";
import { skipperFor } from "./starts.js";

/** What `search` finds: a value, and the offsets of the input that it was read from. */
export interface SearchMatch<T> {
  value: T;
  from: number;
  to: number;
}

/** Makes a state as good as new for a try. It keeps what it knows of the input, such as its lines. */
function beginTry(state: State, start: number): { next: number } {
  const search = { start, next: start + (state.kind === TEXT ? characterLength(state, start) : 1) };
  const local: MemoLocal = state.local;
  local.memo = undefined;
  state.shared = createShared();
  state.shared.search = search;
  state.end = start;
  state.furthest = -1;
  state.trail = undefined;
  return search;
}

function* matchesOf(parser: CoreParser, input: Input): Generator<SearchMatch<never>, undefined> {
  const state = createState(input, {});
  const skip = skipperFor(parser, state);
  for (let from = state.end; (from = skip(from)) < input.length;) {
    const attempt = beginTry(state, from);
    const value = execute(parser, state, true) as never;
    const to = state.end;
    if (to === HALTED) throw new ParseError([diagnose(state)]);
    if (to > from) yield { value, from, to };
    from = to > from ? to : attempt.next;
  }
}

/**
 * Finds a parser's matches in other input, from left to right. None is empty, and none overlaps
 * another. An `abort`, or input that is nested too deeply, is thrown as a `ParseError`.
 *
 * @example
 * [...search(integer(), "7 of 12")]; // => [{ value: 7, from: 0, to: 1 }, { value: 12, from: 5, to: 7 }]
 */
export function search<P extends AnyParserLike>(
  parser: P,
  input: InputOf<P>,
): IterableIterator<SearchMatch<ValueOf<P>>> {
  const root = toParser(parser);
  checkInput(root, kindOf(input));
  return matchesOf(root, input as Input);
}
