import { CONSUME, FAIL } from "../core/abilities.js";
import { demand } from "../core/errors.js";
import { expecting, failAt, rejectAt } from "../core/failure.js";
import { characterLength, hasText, rawInput } from "../core/input.js";
import { escapeRegExp } from "../core/kinds/literal/literal.js";
import { primitive } from "../core/kinds/primitive.js";
import { escapeInvisible, quote } from "../core/quote.js";
import { TEXT, type LeafState, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";

/** The options of `quoted`. */
export interface QuotedOptions {
  /** The character that opens and closes the string; `"` by default. */
  quote?: string | undefined;
  /**
   * What each character after a backslash stands for, in place of JSON's escapes. The quote and the
   * backslash always stand for themselves. `false` makes a backslash an ordinary character.
   */
  escapes?: Readonly<Record<string, string>> | false | undefined;
}

const BACKSLASH = 92;

function unclosed(state: State, mark: string, start: number, end: number): undefined {
  return rejectAt(
    state,
    "unclosed-string",
    `unclosed string: no ${quote(mark)} ends it`,
    start,
    end,
  );
}

/** Reads the four digits of a `\u` escape whose backslash is at `at`. */
function readUnicodeEscape(state: LeafState, at: number): string | undefined {
  const [digits] = /^[\da-f]*/i.exec(rawInput<string>(state).slice(at + 2, at + 6))!;
  const end = at + 2 + digits.length;
  if (digits.length === 4) return String.fromCharCode(parseInt(digits, 16));
  if (end === state.length) state.monitor?.reachedEnd();
  return rejectAt(
    state,
    "invalid-escape",
    "invalid escape: \\u needs four hexadecimal digits",
    at,
    end,
  );
}

/**
 * Matches a string literal on one line and yields its value, by JSON's rules unless told otherwise.
 *
 * @example
 * quoted().parseOrThrow('"a\\tb"'); // => "a\tb"
 * quoted({ quote: "'", escapes: { e: "\x1b" } }).parseOrThrow("'\\e\\''"); // => "\x1b'"
 */
export function quoted(this: NotAStep, options: QuotedOptions = {}): Parser<string> {
  demandParserOptions(options, "quoted");
  const { quote: mark = '"', escapes } = options;
  demand(
    typeof mark === "string" && mark.length === 1 && mark !== "\\",
    "quoted needs one character as quote",
  );
  const given = escapes ?? { '"': '"', "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
  const table = new Map(Object.entries({ "\\": "\\", [mark]: mark, ...given }));
  demand(
    [...table].every(([key, value]) => [...key].length === 1 && typeof value === "string"),
    "quoted needs escapes from single characters to strings",
  );
  const closer = mark.charCodeAt(0);
  const escaper = escapes === false ? -1 : BACKSLASH;
  /** Lowercase letters lie past every character that matters, and so take one comparison. */
  const highest = Math.max(closer, escaper, 31);
  const failure = expecting("string");
  const edge = escapeRegExp(mark);
  const bodySource = (): string => {
    const escaped = [...table.keys()].map(escapeRegExp).concat(escapes ? [] : "u[0-9a-fA-F]{4}");
    if (escapes === false) return `[^${edge}\\0-\\x1f]*`;
    return `(?:[^${edge}\\0-\\x1f\\\\]|\\\\(?:${escaped.join("|")}))*`;
  };
  const like = (): RegExp => new RegExp(edge + bodySource() + edge);
  let body: RegExp | undefined;

  return primitive(
    {
      name: "quoted",
      noun: "string",
      delimiters: [mark, mark],
      reads: TEXT,
      can: CONSUME | FAIL,
      like,
      spelling: {
        type: "quoted",
        mark,
        escapes: escapes === false ? undefined : table,
        unicode: escapes === undefined,
      },
    },
    (state, at, keep) => {
      if (!hasText(state, mark, at)) return failAt(state, at, failure);
      const input = rawInput<string>(state);
      const { length } = state;
      let value = "";
      let from = at + 1;
      let resume = length;
      for (let i = from; i < length; i++) {
        const code = input.charCodeAt(i);
        if (code > highest) continue;
        if (code === closer) {
          state.end = i + 1;
          return keep ? value + input.slice(from, i) : undefined;
        }
        if (code < 32) {
          if (code === 10 || code === 13) return unclosed(state, mark, at, i);
          return rejectAt(
            state,
            "control-character",
            `control character ${quote(input[i]!)} in a string`,
            i,
            i + 1,
          );
        }
        if (code === escaper) {
          if (i + 1 === length) {
            resume = i;
            break;
          }
          let end = i + 1 + characterLength(state, i + 1);
          const key = input.slice(i + 1, end);
          let meaning = table.get(key);
          if (key === "u" && !escapes) {
            meaning = readUnicodeEscape(state, i);
            if (meaning === undefined) return undefined;
            end += 4;
          }
          if (meaning === undefined)
            return rejectAt(
              state,
              "invalid-escape",
              `invalid escape: \\${escapeInvisible(key)}`,
              i,
              end,
            );
          value += input.slice(from, i) + meaning;
          from = end;
          i = end - 1;
        }
      }
      // Given the pattern of what may follow, a stream waits for a long string's end without retrying.
      const regexp = (body ??= new RegExp(bodySource(), "y"));
      state.monitor?.reachedEnd({ length: Infinity, loop: { regexp, text: input, at: resume } });
      return unclosed(state, mark, at, length);
    },
  );
}
