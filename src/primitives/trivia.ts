import { FAIL, MATCH } from "../core/abilities.js";
import { demand } from "../core/errors.js";
import { createState } from "../core/execute.js";
import { rejectAt } from "../core/failure.js";
import { codeAt, hasText, whileMatching } from "../core/input.js";
import { escapeRegExp } from "../core/kinds/literal/literal.js";
import { pattern } from "../core/kinds/pattern.js";
import { primitive } from "../core/kinds/primitive.js";
import { yielding } from "../core/kinds/transform/transform.js";
import { quote } from "../core/quote.js";
import { TEXT, type LeafState } from "../core/state.js";
import { isRegExp } from "../core/to-parser.js";
import type { NotAStep, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";
import { isClassLoop } from "../regexp/start.js";

/** The options of `trivia`. */
export interface TriviaOptions {
  /** What starts a comment that runs to the end of the line; there may be several. */
  line?: string | readonly string[] | undefined;
  /** What opens and what closes a block comment. */
  block?: readonly [open: string, close: string] | undefined;
  /** Whether block comments nest. */
  nested?: boolean | undefined;
  /** A pattern for a whole comment that marks cannot describe. It is tried before them. */
  comment?: RegExp | undefined;
  /** A pattern for one character of space, such as `/[\s,]/`; `/\s/` by default. */
  space?: RegExp | undefined;
  /** `false` stops at a line break. */
  newlines?: boolean | undefined;
}

/** A pattern for one character of space, whose source can take a quantifier. */
function oneSpace(given: RegExp | undefined, newlines: boolean): RegExp {
  if (given === undefined) return newlines ? /\s/ : /[^\S\r\n]/;
  demand(
    isRegExp(given) && "".search(given) < 0,
    "trivia needs a pattern for one character as space",
  );
  const { source, flags } = given;
  if (!newlines) return new RegExp(`(?:(?![\\r\\n])(?:${source}))`, flags);
  // A bare class is left bare, so that it is read by a loop.
  const bare = !/[*+?}$bB)]$/.test(source) && isClassLoop(new RegExp(source + "*", flags));
  return bare ? given : new RegExp(`(?:${source})`, flags);
}

function startsWith(state: LeafState, mark: string, at: number): boolean {
  // Few tokens are followed by a comment, and one character mostly shows that.
  return (
    (at >= state.length || codeAt(state, at) === mark.charCodeAt(0)) && hasText(state, mark, at)
  );
}

const MANY_COMMENTS = 64;

/** The source of a pattern for all the text before a mark. */
function upTo(mark: string): string {
  return `(?:(?!${escapeRegExp(mark)})[^])*`;
}

/** The end of the block comment that opens at `at`, or -1 if it is never closed. */
function blockEnd(
  state: LeafState,
  at: number,
  [open, close]: readonly [string, string],
  nested?: boolean,
): number {
  let depth = 1;
  for (at += open.length; at < state.length;) {
    if (startsWith(state, close, at)) {
      at += close.length;
      if (!--depth) return at;
    } else if (nested && startsWith(state, open, at)) {
      at += open.length;
      depth++;
    } else {
      at++;
    }
  }
  // Given this, a stream does not read the comment again until a closer comes.
  state.monitor?.reachedEnd(whileMatching(new RegExp(upTo(close), "y")));
  return -1;
}

/**
 * Skips whitespace and comments. It is never listed as expected, and fails only on an unclosed
 * comment.
 *
 * @example
 * const space = trivia({ line: "#", block: ["(*", "*)"] });
 * integer().pipe(between(space)).parseOrThrow("(* a *) 7 # b"); // => 7
 */
export function trivia(this: NotAStep, options: TriviaOptions = {}): Parser<undefined> {
  demandParserOptions(options, "trivia");
  const { line = [], block, nested, comment, newlines = true } = options;
  const lines = [line].flat();
  demand(
    (!block || (Array.isArray(block) && block.length === 2)) &&
      [...lines, ...(block ?? [])].every((mark) => typeof mark === "string" && mark),
    "trivia needs comment marks that are not empty, and two of them for block",
  );
  demand(
    comment === undefined || (isRegExp(comment) && "".search(comment) < 0),
    "trivia needs a pattern that does not match nothing as comment",
  );
  const { source: space, flags } = oneSpace(options.space, newlines);
  const spaces = pattern(new RegExp(space + "*", flags));
  if (!block && !lines.length && !comment) return yielding(spaces, undefined);

  const restOfLine = pattern(/[^\r\n]*/);
  // As it may match nothing, it never fails, and so is never listed as expected.
  const other = comment && pattern(new RegExp(`(?:${comment.source})?`, comment.flags));
  const like = (): RegExp => {
    const sources = lines.map((mark) => `${escapeRegExp(mark)}.*${newlines ? "\\n" : ""}`);
    if (block) sources.push(block.map(escapeRegExp).join("[^]*?"));
    if (comment) sources.unshift(comment.source + (newlines ? "\\n" : ""));
    const allFlags = [...new Set(flags + (comment?.flags ?? ""))].join("");
    return new RegExp(`(?:${[space, ...sources].join("|")})*`, allFlags);
  };
  /** The end of the comment at `at`: `at` itself if there is none, and -1 if it is never closed. */
  const commentEnd = (state: LeafState, at: number): number => {
    if (other) {
      other.run(state, at, false);
      if (state.end > at) return state.end;
    }
    // Where one mark begins another, as `--` and `--[[` do, the longer one decides.
    let mark = "";
    for (const each of lines)
      if (each.length > mark.length && startsWith(state, each, at)) mark = each;
    if (block && block[0].length >= mark.length && startsWith(state, block[0], at))
      return blockEnd(state, at, block, nested);
    if (!mark) return at;
    restOfLine.run(state, at + mark.length, false);
    return state.end;
  };
  /** Whether one pattern can say all that it reads. */
  const isRegular = !nested && !comment && !flags.includes("i");
  let whole: RegExp | undefined;
  const wholePattern = (): RegExp => {
    const comments = lines.map((mark): [string, string] => [mark, "[^\\r\\n]*"]);
    if (block) comments.unshift([block[0], upTo(block[1]) + escapeRegExp(block[1])]);
    const sources = comments
      .sort(([a], [b]) => b.length - a.length)
      .map(([mark, rest]) => escapeRegExp(mark) + rest);
    return new RegExp(`(?:${[space, ...sources].join("|")})*`, flags.replace(/[gy]/g, "") + "y");
  };
  const skip = (state: LeafState, at: number, found?: [number, number][]): undefined => {
    for (let count = 0; ; count++) {
      // Given this, a stream does not read a long run of comments again until it ends.
      if (count === MANY_COMMENTS && isRegular)
        state.monitor?.triesPattern((whole ??= wholePattern()), at);
      spaces.run(state, at, false);
      const start = state.end;
      at = commentEnd(state, start);
      if (at === start) return undefined;
      if (at < 0) {
        const message = `unclosed comment: no ${quote(block![1])} ends it`;
        return rejectAt(state, "unclosed-comment", message, start, state.length);
      }
      found?.push([start, at]);
    }
  };
  const commentsIn = (text: string): [number, number][] => {
    const found: [number, number][] = [];
    skip(createState(text, {}) as LeafState, 0, found);
    return found;
  };
  const comments = { plain: spaces, marks: block ? [...lines, block[0]] : lines, pattern: comment };
  const can = block ? MATCH | FAIL : MATCH;
  return primitive(
    {
      name: "trivia",
      reads: TEXT,
      can,
      role: "space",
      delimiters: block,
      like,
      comments,
      commentsIn,
    },
    (state, at) => skip(state, at),
  );
}
