import type { Extent } from "../../core/extent.js";
import { expectedBy } from "../../core/failure.js";
import type { Diagnostic } from "../../core/results.js";
import type { State } from "../../core/state.js";
import type { Rope } from "../../editing/rope.js";
import type { Call } from "./calls.js";
import { textOf, type Change } from "./fixes.js";
import { hasLineBreak, indentAt, lineBreakAt, lineEnd, lineStart } from "./lines.js";
import { outlookOf, type Offer, type Outlook } from "./offers.js";
import type { Precedents } from "./precedents.js";
import { spaced } from "./spacing.js";
import type { Token, Workbench } from "./workbench.js";

/** How many tokens before an error a slip may lie, and how many lines above it one may stop short. */
export const TOKENS_BACK = 4;
export const LINES_BACK = 3;
const MAX_BACK = 400;
/** How many tokens after it are looked at closely. */
const TOKENS_AHEAD = 12;
/** How far before it, and how many, names are looked for that a hole may borrow. */
const NAMES_BACK = 1000;
const MAX_NAMES = 4;
/** No grammar reads this, but as the inside of a comment or a string. */
const GIBBERISH = " ) ] = , : ( } ; * ";

/** A change that may mend an error, or be the start of one that does. */
export interface Candidate extends Change {
  readonly cost: number;
  /** Whether no token follows it on its line. */
  readonly endsLine?: boolean;
  /** How many of its tokens the grammar did not demand. */
  readonly guesses?: number;
  /** How many were one of several that it did. */
  readonly forks?: number;
  /** Whether no token may follow it. */
  readonly isFinal?: boolean;
  /** It opens a string or a comment that ends here, so to get this far proves nothing. */
  readonly hidesTo?: number;
  /** It closes a block where indentation calls for that, which helps even if the error stays. */
  readonly isProgress?: boolean;
}

/** What came of a trial. Offsets are those of the text before the change. */
export interface Verdict {
  /** Where the next error is; `Infinity` if there is none. */
  readonly reach: number;
  /** Whether the grammar took all of the pieces. */
  readonly isRead: boolean;
}

/** What a search may do, and what it knows beside the text. */
export interface Manner {
  readonly allowsHoles: boolean;
  /** Where the last edit of a document ended. */
  readonly cursor?: number | undefined;
}

/** The surroundings of one error. */
export class Scene {
  readonly bench: Workbench;
  readonly text: Rope;
  /** Where the error starts, and where what was rejected ends. */
  readonly at: number;
  readonly end: number;
  readonly manner: Manner;
  /** The tokens from the error on, told by their look. */
  readonly after: readonly Extent[];
  /** The token at a document's last edit, if that is not past the error. */
  readonly typed: Extent | undefined;
  /** Those of the errors before it that look the same. */
  readonly precedents: Precedents;
  /** Whether the error comes from a check that waits in a trial, and so must be run as well. */
  private readonly isStrict: boolean;
  private readonly isLexical: boolean;
  private knownBefore: readonly Token[] | undefined;
  private readonly indents = new Map<number, number>();
  private readonly outlooks = new Map<string, Outlook>();

  constructor(bench: Workbench, error: Diagnostic, manner: Manner, isStrict: boolean) {
    const { span, expected } = error;
    const at = (this.at = span.start.offset);
    this.text = bench.text;
    this.bench = bench;
    this.end = expected.length ? at : span.end.offset;
    this.manner = manner;
    this.precedents = bench.precedentsOf(error);
    this.isStrict = isStrict;
    this.isLexical = expected[0] === "token";
    this.after = this.tokensFrom(at, TOKENS_AHEAD);
    const { cursor = Infinity } = manner;
    const refused = this.after.filter(({ from, to }) => from <= this.end && cursor <= to);
    const read = cursor <= (refused[0]?.to ?? this.end) ? this.tokensBefore(cursor) : [];
    this.typed = [...read, ...refused].filter(({ from }) => from < cursor).at(-1);
  }

  /** The tokens that the grammar has read on the last few lines before the error. */
  get before(): readonly Token[] {
    if (this.knownBefore) return this.knownBefore;
    const { at, text, bench } = this;
    let from = at;
    for (let lines = 0; lines <= LINES_BACK && from > 0; lines++) from = lineStart(text, from) - 1;
    const tokens = bench.tokensBefore(at, TOKENS_BACK + 1, at, Math.min(at - from + 1, MAX_BACK));
    return (this.knownBefore = tokens.filter(({ to }) => to <= at));
  }

  /** Those of them that are on its own line. */
  get beforeInLine(): Token[] {
    const line = lineStart(this.text, this.at);
    return this.before.filter(({ from }) => from >= line);
  }

  textOf({ from, to }: Extent): string {
    return this.text.slice(from, to);
  }

  tokensFrom(offset: number, count: number): Extent[] {
    return this.bench.lexicon.split(this.text, offset, count);
  }

  tokensBefore(offset: number, count = 1): Token[] {
    return this.bench.tokensBefore(offset, count, this.at);
  }

  /** Where the next token starts; the length of the text if none does. Before the error, comments are known to be none. */
  tokenAfter(offset: number): number {
    const { at, bench } = this;
    let tokens: Token[] = [];
    for (let span = 16; offset < at; span *= 8) {
      tokens = bench.tokensIn(offset, Math.min(offset + span, at), at);
      if (offset + span >= at || tokens.some(({ from }) => from >= offset)) break;
    }
    const next =
      tokens.find(({ from }) => from >= offset) ?? this.tokensFrom(Math.max(offset, at), 1)[0];
    return next?.from ?? this.text.length;
  }

  startsToken(offset: number): boolean {
    return (
      offset === this.at || this.bench.tokensIn(offset, offset + 1, this.at)[0]?.from === offset
    );
  }

  /** Whether no token follows an offset on its line. */
  endsLine(offset: number): boolean {
    const next = this.tokenAfter(offset);
    return next === this.text.length || lineEnd(this.text, offset) < next;
  }

  /** The width of the indentation of the next token's line; -1 if there is none. */
  indentBelow(offset: number): number {
    if (!this.indents.has(offset)) {
      const next = this.tokenAfter(offset);
      this.indents.set(offset, next < this.text.length ? indentAt(this.text, next).length : -1);
    }
    return this.indents.get(offset)!;
  }

  /** A check may refuse a made-up name. These have, for their last hole, names that the text has used. */
  withKnownNames(candidate: Candidate): Candidate[] {
    const { leaf, ...hole } = (candidate.pieces.at(-1) ?? {}) as Offer;
    if (!leaf) return [];
    const { at } = this;
    const covers = (start: number, end: number): boolean => end > at - NAMES_BACK && start < at;
    const { tokens } = this.bench.listen({ from: at, to: at, insert: "" }, { covers });
    const names = tokens
      .filter(({ event }) => event.parser === leaf)
      .map((call) => this.textOf(call));
    return [...new Set(names.reverse())].slice(0, MAX_NAMES).map((text) => ({
      ...candidate,
      pieces: [...candidate.pieces.slice(0, -1), { ...hole, text }],
    }));
  }

  /** What the grammar would read just after some pieces. */
  outlookAfter({ from, pieces }: Pick<Change, "from" | "pieces">): Outlook {
    const insert = textOf(spaced(this.text, { from, to: this.text.length, pieces }).pieces);
    const key = `${from} ${insert}`;
    if (!this.outlooks.has(key)) this.outlooks.set(key, this.listenAfter(from, insert));
    return this.outlooks.get(key)!;
  }

  judge(change: Change): Verdict {
    const { from, to } = change;
    const edit = { from, to, insert: textOf(spaced(this.text, change).pieces) };
    const end = from + edit.insert.length;
    const verdictOf = (provisional: boolean): Verdict => {
      const stop = this.bench.tryEdit(edit, provisional);
      if (!stop) return { reach: Infinity, isRead: true };
      // After a lexer's error comes the parser of its tokens, whose own may lie anywhere.
      if (this.isLexical && stop.furthest < from)
        return { reach: this.text.length + 1, isRead: true };
      // A check that began well before says nothing against a change near the error.
      const nearby = stop.start < from ? (this.before.at(-TOKENS_BACK)?.from ?? 0) : 0;
      const reached =
        stop.start < nearby && from >= this.before[0]!.from ? stop.furthest : stop.start;
      const piecesEnd = from + edit.insert.trimEnd().length;
      return {
        reach: reached < end ? Math.min(reached, from) : reached - end + to,
        isRead: stop.start >= piecesEnd || (stop.start < from && stop.furthest >= piecesEnd),
      };
    };
    const verdict = verdictOf(true);
    return this.isStrict && verdict.reach > Math.max(this.end, to) ? verdictOf(false) : verdict;
  }

  /** Whether a candidate may take a hole. Some text must be left, and what a check has refused is not unfinished in mid-line. */
  allowsHole({ from, to, endsLine }: Candidate): boolean {
    if (from === to && this.end > this.at && !endsLine) return false;
    return this.tokensFrom(to, 1).length > 0 || this.tokensBefore(from).length > 0;
  }

  /** Whether a change only hides the text after it, as the mark of a comment would. */
  hides(change: Change): boolean {
    const pieces = textOf(spaced(this.text, change).pieces);
    // It may also be the first half of such a mark, as `-` is before `-`.
    const next = this.text.slice(change.to, change.to + 1);
    const insert = pieces + (pieces.endsWith(next) ? next : "") + GIBBERISH;
    const stop = this.bench.tryEdit({ from: change.from, to: change.to, insert });
    return !stop || stop.furthest >= change.from + insert.length;
  }

  /** Whether a parse that gets to `reach` has passed the error, and `count` tokens that a change left. */
  passes({ from, to, hidesTo = to }: Candidate, reach: number, count: number): boolean {
    const start = from >= this.end && this.end > this.at ? this.at : Math.max(hidesTo, this.at);
    if (reach > this.text.length || reach <= start) return reach > start;
    const last = this.tokensFrom(start, count).at(-1);
    if (count === 1 && hasLineBreak(this.text, start, Math.min(reach, last?.from ?? start)))
      return true;
    return !!last && reach >= last.to;
  }

  private listenAfter(from: number, insert: string): Outlook {
    const { text, bench } = this;
    const at = from + insert.length;
    const listen = (ending: string): [Call[], State | undefined] => {
      const edit = { from, to: text.length, insert: insert + ending };
      const { leaves, state } = bench.listen(edit, { covers: (_start, _end, reach) => reach > at });
      return [leaves.filter((call) => call.from === at && call.to < 0), state];
    };
    const [plain, state] = listen("");
    let attempts = plain;
    // A block passes over a blank line, so it tries its item only if something stands there.
    if (!attempts.length && !state?.failure.message) attempts = listen("\uffff")[0];
    const outlook = outlookOf(attempts, this.manner.allowsHoles);
    const wantsBlock = state && expectedBy(state.failure).includes("indented block");
    if (!wantsBlock || attempts.length > plain.length || state.furthest < at) return outlook;
    const indent = indentAt(text, from);
    const deeper = lineBreakAt(text, from) + indent + (indent.endsWith("\t") ? "\t" : "  ");
    const offer: Offer = { text: deeper, name: "", isRequired: true };
    return { ...outlook, offers: [offer] };
  }
}
