import { createState } from "../../core/execute.js";
import type { Locator } from "../../core/position.js";
import type { Local, Ranked, State } from "../../core/state.js";
import { EVERYWHERE } from "../../reuse/outcome.js";
import type { Pass } from "../../reuse/pass.js";
import type { LexerRule } from "../../tokens/rules.js";
import { longestMatch, type Token } from "../../tokens/tokenize.js";
import type { RopeLexer } from "./lexer.js";
import type { ModeStack } from "./modes.js";

/** What the lexer did from one offset, and what it looked at for that. */
interface Scan {
  /** An offset, or a failure code. */
  readonly end: number;
  readonly after: ModeStack;
  readonly reach: number;
  readonly low: number;
}

export interface Match extends Scan {
  /** Absent if no rule matches. */
  readonly rule: LexerRule | undefined;
  token: Token | undefined;
}

/** All that the lexer passes over before a token. */
export interface Gap extends Scan {
  readonly error: Ranked | undefined;
}

/** Whoever reads where a token is depends on all the text before it. A token may outlive its pass. */
class TokenWatch implements ProxyHandler<Token> {
  pass: Pass | undefined;

  get(token: Token, key: keyof Token): unknown {
    if (this.pass && (key === "start" || key === "end")) this.pass.low = -EVERYWHERE;
    return token[key];
  }
}

export interface ScannerLocal extends Local {
  scanner?: Scanner | undefined;
}

/** Absent outside a parser of tokens, in a probe, and for an inner input. */
export function scannerOf({ local }: State): Scanner | undefined {
  return (local as ScannerLocal).scanner;
}

/**
 * Lexes the tokens that one pass asks for, each once. Whoever asks again gets the footprint again.
 * A pass stops only where a token starts or ends, so one offset always has the same modes.
 */
export class Scanner {
  readonly lexer: RopeLexer;
  /** Gives spans of the text, whatever the run's own `span` does meanwhile. */
  readonly plainSpan: Locator;
  readonly #pass: Pass;
  /** The run as it stood at the lexer's start. Failures in it are not the parser's. */
  readonly #state: State;
  readonly #matches = new Map<number, Match>();
  readonly #gaps = new Map<number, Gap>();
  /** Where each gap starts, by its end. */
  readonly #gapStarts = new Map<number, number>();
  /** The modes where tokens start, if the lexer has any. */
  readonly #stacks = new Map<number, ModeStack>();
  readonly #watch = new TokenWatch();

  constructor(lexer: RopeLexer, pass: Pass) {
    this.lexer = lexer;
    this.plainSpan = pass.state.span;
    this.#pass = pass;
    this.#state = Object.assign(createState("", {}), pass.state);
    // A pass that keeps no outcomes need not know who reads a token.
    if (pass.grain < EVERYWHERE) this.#watch.pass = pass;
  }

  /** Ends the pass. Tokens are plain data from here on. */
  close(): void {
    this.#watch.pass = undefined;
  }

  /** The modes of a run that stands at the start of a token. */
  stackAt(state: State, at: number): ModeStack {
    const { bottom, hasModes } = this.lexer;
    if (!hasModes) return bottom;
    const stack = bottom.in(state);
    this.#stacks.set(at, stack);
    return stack;
  }

  matchAt(at: number, stack = this.#findStack(at)): Match {
    return this.#recall(this.#matches, at, stack, this.#match);
  }

  gapAt(at: number, stack: ModeStack): Gap {
    return this.#recall(this.#gaps, at, stack, this.#gap);
  }

  /** The value of a match, as `tokenize` gives it. */
  tokenOf(match: Match, start: number): Token {
    if (match.token) return match.token;
    const { end, rule } = match;
    const text = this.#state.input.slice(start, end) as string;
    const token = { kind: rule!.kind, text, start, end };
    return (match.token = this.#watch.pass ? new Proxy(token, this.#watch) : token);
  }

  /** Calls back with each token from the start of one up to the start of another. Gives the modes there. */
  walk(from: number, to: number, visit?: (start: number, end: number) => void): ModeStack {
    let stack = this.#findStack(from);
    for (let at = from; at >= 0 && at < to;) {
      const { rule, end, after } = this.matchAt(at, stack);
      if (!rule) break;
      visit?.(at, end);
      ({ end: at, after: stack } = this.gapAt(end, after));
    }
    return stack;
  }

  /** Where the last token ends, of those that a parser has read from `from` to `to`. */
  endOfTokens(from: number, to: number): number {
    if (from >= to) return to;
    // The pass may have skipped that token.
    if (!this.#gapStarts.has(to)) this.walk(from, to);
    return this.#gapStarts.get(to) ?? to;
  }

  /** Gives spans as they are among tokens: without the gap after the last. */
  readonly tokenSpan: Locator = (from, to) => this.plainSpan(from, this.endOfTokens(from, to));

  /** The modes at the start of a token. If the pass has skipped to there, it is lexed up to. */
  #findStack(at: number): ModeStack {
    const known = this.lexer.hasModes ? this.#stacks.get(at) : this.lexer.bottom;
    if (known) return known;
    let nearest = -1;
    for (const start of this.#stacks.keys()) if (start < at && start > nearest) nearest = start;
    return nearest < 0 ? this.lexer.bottom : this.walk(nearest, at);
  }

  #recall<S extends Scan>(
    known: Map<number, S>,
    at: number,
    stack: ModeStack,
    scan: (at: number, stack: ModeStack) => S,
  ): S {
    const pass = this.#pass;
    const { reach, low } = pass;
    let found = known.get(at);
    if (!found) {
      pass.reach = pass.low = at;
      known.set(at, (found = scan.call(this, at, stack)));
    }
    pass.reach = Math.max(reach, found.reach);
    pass.low = Math.min(low, found.low);
    return found;
  }

  #match(at: number, stack: ModeStack): Match {
    const state = this.#state;
    const rule = longestMatch(state, at, this.lexer.modes[stack.mode]!);
    const { reach, low } = this.#pass;
    const after = rule ? stack.after(rule) : stack;
    return { end: state.end, after, reach, low, rule, token: undefined };
  }

  #gap(start: number, stack: ModeStack): Gap {
    const state = this.#state;
    const { skip, drops, hasModes } = this.lexer;
    let end = stack.mode ? start : skip(state, start);
    while (drops && !stack.mode && end < state.length) {
      const match = this.matchAt(end, stack);
      if (match.rule?.kept !== false) break;
      ({ end, after: stack } = match);
    }
    if (end >= 0) this.#gapStarts.set(end, start);
    if (end >= 0 && hasModes) this.#stacks.set(end, stack);
    const error = end < 0 ? { furthest: state.furthest, failure: state.failure } : undefined;
    const { reach, low } = this.#pass;
    return { end, after: stack, reach, low, error };
  }
}
