import type { TextEdit } from "../../core/results.js";
import { runTogether, startsWord } from "../../core/words.js";
import { LONG_QUOTES, type Lexicon } from "./lexicon.js";
import type { Extent, Offer } from "./listening.js";
import { unlessThrown } from "./unless-thrown.js";
import { stopOf, Workbench, type Stop } from "./workbench.js";

/** How many tokens before an error a fix may lie. */
const LOOK_BACK = 4;
/** How many an item may have before it. */
const FAR_BACK = 32;
/** How many tokens after it are looked at closely. */
const LOOK_AHEAD = 16;
/** No grammar reads this, but as the inside of a comment or a string. */
const GIBBERISH = " ) ] = , : ( } ; * ";
/** No line is followed further than this. */
const MAX_LINE = 1000;

/** An edit that may mend an error. */
export interface Candidate extends TextEdit {
  /** Of two that get equally far, the one with the lower cost wins. */
  readonly cost: number;
  /** It opens a string or a comment that ends here, so getting this far proves nothing. */
  readonly hidesTo?: number;
  /** The mark of a long string turns the text after it inside out, and that may pass for a while. */
  readonly turnsOver?: boolean;
  /** Whether it puts a keyword in place of a word that is not like it. */
  readonly renames?: boolean;
  /** Whether it deletes just the error's line. */
  readonly isLine?: boolean;
  /** Whether it opens a `between`. */
  readonly opens?: boolean;
  /** The opener that it closes. */
  readonly closes?: Extent | undefined;
}

/** The surroundings of one error. */
export class Site {
  /** The tokens before the error, and then those from it on. */
  readonly tokens: readonly Extent[];
  /** The index of the first token from the error on. */
  readonly index: number;
  readonly bench: Workbench;
  /** Where the error starts and ends. */
  readonly at: number;
  readonly end: number;
  readonly lexicon: Lexicon;
  private farBefore: readonly Extent[] | undefined;

  constructor(bench: Workbench, lexicon: Lexicon, { start: at }: Stop, end = at) {
    this.end = end;
    this.bench = bench;
    this.lexicon = lexicon;
    this.at = at;
    const before = bench.tokensBefore(at, LOOK_BACK);
    this.index = before.length;
    this.tokens = [...before, ...lexicon.split(bench, at, LOOK_AHEAD)];
  }

  /** Whether no token follows the error. */
  get isAtEnd(): boolean {
    return this.index === this.tokens.length;
  }

  /** Where the token at an index starts. That of the error starts at the error, even on a line break. */
  startOf(index: number): number {
    return index === this.index ? this.at : (this.tokens[index]?.from ?? this.bench.length);
  }

  /** More of the tokens before the error, which takes another run. */
  tokensFarBefore(): readonly Extent[] {
    return (this.farBefore ??= this.bench.tokensBefore(this.at, FAR_BACK));
  }

  textOf({ from, to }: Extent): string {
    return this.bench.slice(from, to);
  }

  lineStart(offset: number): number {
    const before = this.bench.slice(Math.max(this.bench.start, offset - MAX_LINE), offset);
    const lineBreak = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
    return lineBreak < 0 && before.length === MAX_LINE
      ? offset
      : offset - before.length + lineBreak + 1;
  }

  lineEnd(offset: number): number {
    const after = this.bench.slice(offset, offset + MAX_LINE);
    const lineBreak = after.search(/[\r\n]/);
    return offset + (lineBreak < 0 ? after.length : lineBreak);
  }

  tokensFrom(offset: number, count: number): Extent[] {
    return this.lexicon.split(this.bench, offset, count);
  }

  /** What may be inserted after an edit. The mark of a comment or a long string would only hide the error. */
  offersAfter(edit: TextEdit): Offer[] {
    const { hidesText } = this.lexicon;
    const takes = (ending: string): boolean => this.bench.takes(edit.from, edit.insert + ending);
    return this.bench.offersAfter(edit).filter(({ text, closes }) => {
      if (LONG_QUOTES.includes(text) && !closes) return false;
      if (!hidesText.has(text)) {
        const hides = !startsWord(text) && takes(text + GIBBERISH);
        // Inside a comment anything is taken, which says nothing of the literal.
        if (!hides || !takes(GIBBERISH)) hidesText.set(text, hides);
      }
      return !hidesText.get(text);
    });
  }

  /** An edit, with space wherever it would run two words together. */
  edit(from: number, to: number, text: string): TextEdit {
    const before = this.bench.slice(Math.max(0, from - 2), from);
    const after = this.bench.slice(to, to + 2);
    const left = runTogether(before, text || after) ? " " : "";
    return { from, to, insert: left + text + (runTogether(text, after) ? " " : "") };
  }

  /** How far the parse gets after an edit, as an offset of the text before it; `Infinity` if it passes. */
  reachOf(edit: TextEdit): number {
    if (edit.from < this.bench.start) return 0;
    const stop = this.bench.tryEdit(edit);
    if (!stop) return Infinity;
    const nearby = Math.min(this.startOf(0), edit.from);
    // What follows an offset cannot make a parse fail there, unless it has got to a later stage, as
    // from a lexer to the parser of its tokens.
    if (stop.far < nearby) return this.bench.length + 1;
    // A check of a whole list or file says nothing against an edit inside it.
    const reached = stop.start < nearby ? stop.far : stop.start;
    const inserted = edit.from + edit.insert.length;
    return reached < inserted ? Math.min(reached, edit.from) : reached - inserted + edit.to;
  }

  /** The next error, in a copy of the text in which an edit is made. */
  after(edit: TextEdit): Site | undefined {
    const bench = this.bench.copy();
    const stop = unlessThrown(() => stopOf(bench.apply(edit).state));
    return stop && new Site(bench, this.lexicon, stop);
  }

  /** Whether a parse that gets so far has passed `proof` tokens after the error and the edit. */
  holds({ from: start, to, hidesTo = to }: Candidate, reach: number, proof: number): boolean {
    // What closes a string at the end of the text may leave brackets to be closed next.
    if (this.at < start && reach >= this.bench.length) return true;
    const from = Math.max(hidesTo, this.at);
    if (reach <= from) return false;
    const passed = this.tokensFrom(from, proof);
    return passed.length ? reach >= passed.at(-1)!.to : reach > this.bench.length;
  }
}
