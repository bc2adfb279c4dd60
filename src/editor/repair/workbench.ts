import { listenTo } from "../../analysis/observer.js";
import { recoveryOf } from "../../combinators/recover/state.js";
import type { Extent } from "../../core/extent.js";
import type { Diagnostic, TextEdit } from "../../core/results.js";
import type { State } from "../../core/state.js";
import { runTogether } from "../../core/words.js";
import type { Focus } from "../../editing/focus.js";
import type { Rope } from "../../editing/rope.js";
import { OVERWORKED, ropeInputOf } from "../../editing/rope-input.js";
import type { Parsed, Snapshot, Viewing } from "../../editing/snapshot.js";
import { passOf } from "../../reuse/pass.js";
import { Budget, maxTrialWork } from "./budget.js";
import { CallListener, callsCopyOf, type Call } from "./calls.js";
import { lexiconOf, type Lexicon } from "./lexicon.js";
import { trimmed } from "./lines.js";
import { lookOf, type Precedents } from "./precedents.js";
import { unlessThrown } from "../../editing/unless-thrown.js";

/** Where the parse of a text fails. */
export interface Stop {
  /** Where its error starts. */
  readonly start: number;
  /** Where it ranks: for a rejection, the end of what was rejected. */
  readonly furthest: number;
}

/** A token that the grammar has read. */
export interface Token extends Extent {
  readonly call: Call;
}

export const PROVISIONAL = { provisional: true } as const;

/** A survey of tokens takes in this much more text, for the questions that come next. */
const MARGIN = 48;
const MAX_SURVEYS = 8;
/** Thrown through a run to end it. */
const ENOUGH = "pipeparse: the listener has heard enough";
/** The tokens before an offset are looked for in this much text, and then in more. */
const LOOK_BACK = 64;

export function stopOf(state: State): Stop | undefined {
  if (state.end >= 0) return undefined;
  return {
    start: state.failure.locate?.().start.offset ?? state.furthest,
    furthest: Math.min(state.furthest, state.length),
  };
}

/** A text that is being mended, on which edits can be tried without being made. */
export class Workbench {
  readonly budget: Budget;
  readonly lexicon: Lexicon;
  /** Where the parse starts. No edit may lie before it. */
  readonly start: number;
  snapshot: Snapshot;
  private readonly precedents = new Map<string, Precedents>();
  private readonly surveys: (Extent & { readonly text: Rope; readonly tokens: Token[] })[] = [];

  constructor(snapshot: Snapshot) {
    const { parser, start = snapshot.text.start } = snapshot.setup;
    this.snapshot = snapshot;
    this.budget = new Budget(snapshot.text.length);
    this.lexicon = lexiconOf(parser);
    this.start = start;
  }

  get text(): Rope {
    return this.snapshot.text;
  }

  precedentsOf(error: Diagnostic): Precedents {
    const look = lookOf(error, this.text);
    if (!this.precedents.has(look)) this.precedents.set(look, new Map());
    return this.precedents.get(look)!;
  }

  /** The parse after an edit, in which long checks around that wait. */
  after(edit: TextEdit): Parsed {
    return this.charged(this.snapshot.edited(edit).parse(undefined, PROVISIONAL));
  }

  /** Goes on with the text of a parse. */
  adopt(parsed: Parsed): Parsed {
    this.snapshot = parsed.snapshot;
    return parsed;
  }

  /** A parse in which nothing waits. */
  settle(): Parsed {
    return this.adopt(this.charged(this.snapshot.settled().parse()));
  }

  /** The parse in which long checks around an offset wait. */
  waitingAt(at: number): Parsed {
    return this.adopt(this.after({ from: at, to: at, insert: "" }));
  }

  /** Where the parse would fail after an edit, as an offset of the edited text; nothing if it would pass. */
  tryEdit(edit: TextEdit, provisional = true): Stop | undefined {
    const state = this.trial(edit, provisional);
    this.charge(state);
    if (!state) return { start: edit.from, furthest: edit.from };
    this.learn(state, edit);
    // Of two prefixes that pass, the longer is the better.
    const past = state.length + 1 + state.end;
    return state.end >= 0 && state.end < state.length
      ? { start: past, furthest: past }
      : stopOf(state);
  }

  /** The calls of a run after an edit, where `focus` wants them. It ends once it has got to `horizon`. */
  listen(edit: TextEdit, focus: Focus, horizon = Infinity): CallListener {
    let listener = new CallListener();
    const begin = (state: State): Focus => {
      listenTo(state, (listener = new CallListener(state)));
      const skipped = (): void => {
        if (state.end > horizon) throw ENOUGH;
      };
      return { ...focus, skipped };
    };
    const copy = callsCopyOf(this.snapshot.setup.parser);
    this.trial(edit, true, { copy, begin });
    this.charge(listener.state);
    return listener;
  }

  /** The tokens that the parse reads and that overlap a stretch. `at` is near the error. */
  tokensIn(from: number, to: number, at: number): Token[] {
    const { text, surveys } = this;
    let survey = surveys.find(
      (known) => known.text === text && known.from <= from && to <= known.to,
    );
    if (!survey) {
      const wider = { from: from - MARGIN, to: to + MARGIN };
      surveys.unshift(
        (survey = { ...wider, text, tokens: this.survey(wider, at, wider.to + MARGIN) }),
      );
      surveys.splice(MAX_SURVEYS);
    }
    return survey.tokens.filter((token) => token.to > from && token.from < to);
  }

  /** Those of a new run. Calls that end past `horizon` seem to have failed. */
  survey({ from, to }: Extent, at: number, horizon = Infinity): Token[] {
    const { text } = this;
    const covers = (start: number, end: number): boolean => end > from && start < to;
    const upTo = (end: number): Call[] =>
      this.listen({ from: at, to: end, insert: "" }, { covers }, horizon).tokens;
    let calls = upTo(at);
    // A lexer that fails gives no tokens.
    if (!calls.length) calls = upTo(text.length);
    const tokens: Token[] = [];
    // Where the paths that were tried differ, the one that got furthest counts.
    for (const call of calls.sort((a, b) => b.to - a.to || a.from - b.from)) {
      const next = tokens.at(-1);
      const fits = covers(call.from, call.to) && call.to <= (next?.from ?? Infinity);
      const token = fits && trimmed(text, call.from, call.to);
      if (!token) continue;
      // A grammar may read a word a letter at a time.
      const joins =
        next?.from === token.to &&
        runTogether(text.slice(token.from, token.to), text.slice(next.from, next.to));
      if (joins) tokens[tokens.length - 1] = { ...next, from: token.from };
      else tokens.push({ ...token, call });
    }
    return tokens.reverse();
  }

  /** At least `count` of the tokens that start before an offset, if there are so many. */
  tokensBefore(offset: number, count: number, at: number, back = LOOK_BACK): Token[] {
    for (; ; back *= 8) {
      const tokens = this.tokensIn(offset - back, offset, at);
      if (tokens.length >= count || back > Math.min(offset, 500 * LOOK_BACK)) return tokens;
    }
  }

  /** It gives nothing if the run is cut short, or a callback throws. */
  private trial(edit: TextEdit, provisional: boolean, viewing?: Viewing): State | undefined {
    const maxWork = maxTrialWork(this.text.length);
    return unlessThrown(
      () => this.snapshot.edited(edit).trial({ provisional, maxWork }, viewing),
      (thrown) => thrown === OVERWORKED && this.budget.spend(1, maxWork),
    );
  }

  private charged(parsed: Parsed): Parsed {
    this.charge(parsed.state);
    return parsed;
  }

  /** Keeps what a trial has found out about the text after its edit, so that no other reads that again. */
  private learn(state: State, { from, to, insert }: TextEdit): void {
    const end = from + insert.length;
    const found = passOf(state)!
      .found()
      .filter(({ start, outcome }) => start - outcome.behind > end)
      .map(({ start, outcome }) => ({ start: start - end + to, outcome }));
    if (found.length)
      this.snapshot = this.snapshot.withOutcomes(this.snapshot.outcomes.with(found));
  }

  private charge(state: State | undefined): void {
    if (!state) return this.budget.spend(1, 0);
    const { work, pass } = ropeInputOf(state);
    this.budget.spend(1 + (recoveryOf(state)?.reached ?? 0), work, pass.opaqueCalls);
  }
}
