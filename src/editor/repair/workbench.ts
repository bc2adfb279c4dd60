import type { CoreParser } from "../../core/node.js";
import type { Diagnostic, TextEdit } from "../../core/results.js";
import type { State } from "../../core/state.js";
import { runTogether } from "../../core/words.js";
import { remembered } from "../../regexp/cache.js";
import { Draft, type Verdict } from "../../reuse/draft.js";
import { passOf } from "../../reuse/pass.js";
import { recoveryOf } from "../../reuse/point.js";
import { Listening, type Extent, type Judge, type Offer } from "./listening.js";
import { unlessThrown } from "./unless-thrown.js";

/** Where the parse of a text fails. */
export interface Stop {
  /** Where its error starts. */
  readonly start: number;
  /** Where it ranks: for a rejection, the end of what was rejected. */
  readonly far: number;
}

/** What a run costs before it reads anything, in characters, and for each character of the text. */
const RUN_COST = 300;
const RUN_COST_PER_UNIT = 0.001;

/** A trial that gets this far into new text leaves what it learns there for the next. */
const WORTH_KEEPING = 1000;

/** The tokens before an offset are looked for in this much text, and then in more. */
const LOOK_BACK = 128;

const listeningTo = /* @__PURE__ */ remembered(
  (parser: CoreParser): Listening => new Listening(parser),
);

export function stopOf(state: State): Stop | undefined {
  if (state.end >= 0) return undefined;
  return {
    start: state.failure.locate?.().start.offset ?? state.far,
    far: Math.min(state.far, state.length),
  };
}

/** A text that is being mended, on which edits can be tried without being made. */
export class Workbench {
  /** About how many characters all the runs so far have read. Unlike time, it is the same in every run. */
  readonly meter: { work: number };
  /** Where the parse starts. No edit may lie before it. */
  readonly start: number;
  private draft: Draft;
  /** The draft has outcomes for the text up to here. */
  private learntTo = 0;
  private readonly listening: Listening;

  constructor(draft: Draft, meter = { work: 0 }) {
    const { parser, start = draft.text.start } = draft.setting;
    this.draft = draft;
    this.meter = meter;
    this.start = start;
    this.listening = listeningTo(parser);
  }

  get length(): number {
    return this.draft.text.length;
  }

  slice(from: number, to: number): string {
    return this.draft.text.slice(from, Math.min(to, this.length));
  }

  /** Edits of the copy leave this text as it is, but its work counts here too. */
  copy(): Workbench {
    return new Workbench(this.draft, this.meter);
  }

  apply(edit: TextEdit): Verdict {
    const verdict = this.draft.edited(edit).judge();
    this.draft = verdict.draft;
    this.learntTo = 0;
    return verdict;
  }

  /** Where the parse would fail after an edit, as an offset of the edited text; nothing if it would pass. */
  tryEdit(edit: TextEdit): Stop | undefined {
    const state = unlessThrown(() => this.run(edit));
    this.charge(state);
    return state ? stopOf(state) : { start: edit.from, far: edit.from };
  }

  private run(edit: TextEdit): State {
    const { from, to, insert } = edit;
    const { draft } = this;
    const edited = draft.edited(edit);
    const shift = insert.length - (to - from);
    const quick = edited.trial(Math.max(this.learntTo, to) + shift + WORTH_KEEPING);
    if (quick) return quick;
    const { state, draft: learnt } = edited.judge();
    if (to - from < WORTH_KEEPING) {
      this.draft = new Draft(
        draft.setting,
        draft.text,
        learnt.memory.edited(from, to + shift, to - from),
      );
      this.learntTo = (stopOf(state)?.far ?? state.length) - shift;
    }
    return state;
  }

  /** Whether the grammar reads all of an ending that starts at an offset, with no error in it. */
  takes(from: number, insert: string): boolean {
    const verdict = unlessThrown(() =>
      this.draft.edited({ from, to: this.length, insert }).judge(),
    );
    this.charge(verdict?.state);
    const isOutside = ({ span: { start } }: Diagnostic): boolean =>
      start.offset < from || start.offset >= from + insert.length;
    return verdict?.errors.every(isOutside) ?? false;
  }

  /** What the grammar would read just after an edit, in the order in which it last tries them. */
  offersAfter({ from, insert }: TextEdit): Offer[] {
    const at = from + insert.length;
    const endingIn = (text: string): Offer[] =>
      this.listening.offers(
        this.draft.edited({ from, to: this.length, insert: text }),
        at,
        this.judge,
      );
    const offers = endingIn(insert);
    // A block passes over a blank line, so it tries its item only if something stands there.
    if (!offers.length) offers.push(...endingIn(insert + "\uffff"));
    const distinct = new Map<string, Offer>();
    for (const offer of offers) {
      const { closes = offer.closes } = distinct.get(offer.text) ?? {};
      distinct.delete(offer.text);
      distinct.set(offer.text, { ...offer, closes });
    }
    return [...distinct.values()];
  }

  /** The last tokens that the parse read before an offset, in order. */
  tokensBefore(offset: number, count: number): Extent[] {
    for (let back = LOOK_BACK; ; back *= 8) {
      const from = Math.max(0, offset - back);
      const starts = this.listening.tokens(this.draft, { from, to: offset }, this.judge);
      const tokens: Extent[] = [];
      let at = offset;
      for (const end of [...starts.keys()].sort((a, b) => b - a)) {
        const token = end <= at && this.trimmed(starts.get(end)!, end);
        if (!token) continue;
        // A grammar may read a word a letter at a time.
        const joins =
          tokens[0]?.from === end &&
          runTogether(this.slice(end - 1, end), this.slice(end, end + 1));
        if (!joins && tokens.length === count) return tokens;
        if (joins) tokens[0] = { from: token.from, to: tokens[0]!.to };
        else tokens.unshift(token);
        at = token.from;
      }
      if (tokens.length === count || from === 0 || back > 100 * LOOK_BACK) return tokens;
    }
  }

  /** A stretch without the space at its ends; nothing if that is all it holds. */
  trimmed(from: number, to: number): Extent | undefined {
    const text = this.slice(from, to);
    const start = text.search(/\S/);
    return start < 0 ? undefined : { from: from + start, to: from + text.trimEnd().length };
  }

  private charge(state: State | undefined): void {
    const pass = state && passOf(state);
    const read = pass ? Math.min(pass.reach, state.length) - pass.skipped : WORTH_KEEPING;
    const runs = 1 + ((state && recoveryOf(state)?.reached) ?? 0);
    this.meter.work +=
      runs * (RUN_COST + Math.floor(RUN_COST_PER_UNIT * this.length) + Math.max(read, 0));
  }

  private readonly judge: Judge = (draft, viewing) =>
    this.charge(unlessThrown(() => draft.judge(viewing).state));
}
