// Runs one pattern in every place that derives something from it. The regexp engine is the judge.
import { isDeepStrictEqual } from "node:util";
import { alt, regexp, rest, seq } from "pipeparse";
import { lexeme, many, map } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { parseStream } from "pipeparse/stream";
import { lexer } from "pipeparse/tokens";
import { Random } from "../../src/inspect/sample/random.js";
import { patternSampler } from "../../src/inspect/sample/pattern.js";
import { matchAt } from "../reference/interpreter/patterns.js";

const CODE = 'a b <a x="1">\n  f(0x1F, -2.5); // é😀\n';
const MAX_SAMPLE = 40;

/** Texts with matches of the pattern, whole and cut short, at the start and further on. */
function textsFor(pattern, seed) {
  const write = patternSampler(new Random(seed));
  const [first, second] = [0, 1].map(() => {
    const { text = "", ahead = "" } = write(pattern, { maxCount: 50 }) ?? {};
    return [...(text + ahead)].slice(0, MAX_SAMPLE).join("");
  });
  const half = [...second].slice(0, second.length >> 1).join("");
  return [`${first} ${second}\n${half}`, ` ${second}${first}`, CODE];
}

const CHARACTER = /[^]/u;
const SPACE = /\s*/;

/**
 * Each place is an item that reads the pattern where it can, or else one character. It `reads`
 * some patterns in turn, and yields their texts, except the one at the index `skipped`.
 */
function placesOf(pattern) {
  const orCharacter = (parser) => alt(parser, seq(CHARACTER));
  return {
    "in a choice": {
      item: orCharacter(seq(pattern, CHARACTER)),
      reads: [pattern, CHARACTER],
    },
    "as a token": {
      item: orCharacter(seq(lexeme(SPACE)(pattern), CHARACTER)),
      reads: [pattern, SPACE, CHARACTER],
      skipped: 1,
    },
    "as space": {
      item: orCharacter(seq(lexeme(regexp(pattern))(CHARACTER))),
      reads: [CHARACTER, pattern],
      skipped: 1,
    },
  };
}

function expectedItems({ reads, skipped }, text, read) {
  const items = [];
  for (let at = 0; at < text.length;) {
    const parts = [];
    let end = at;
    for (const each of reads) {
      const part = read(each, text, end);
      if (part === undefined) break;
      parts.push(part);
      end += part.length;
    }
    if (parts.length === reads.length) {
      items.push(parts.filter((_, index) => index !== skipped));
      at = end;
    } else {
      items.push([read(CHARACTER, text, at)]);
      at += items.at(-1)[0].length;
    }
  }
  return items;
}

function expectedTokens(pattern, text, read) {
  const tokens = [];
  for (let at = 0; at < text.length; at += tokens.at(-1)[1].length) {
    const [match = "", other] = [pattern, CHARACTER].map((each) => read(each, text, at));
    tokens.push(match.length >= other.length ? ["match", match] : ["other", other]);
  }
  return tokens;
}

async function streamed(item, text, size) {
  const values = [];
  const chunks = text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
  for await (const value of parseStream(item, chunks)) values.push(value);
  return values;
}

const valueOf = (parser, text) => parser.parse(text).value;

/** Gives how often the pattern matched, how many results were compared, and those that differ. */
export async function compare(pattern, seed) {
  const texts = textsFor(pattern, seed);
  const report = { matches: 0, comparisons: 0, differences: [] };
  const read = (each, text, at) => {
    const match = matchAt(each, text, at)?.[0];
    if (match && each === pattern) report.matches++;
    return match;
  };
  const check = (where, text, actual, expected) => {
    report.comparisons++;
    if (!isDeepStrictEqual(actual, expected))
      report.differences.push({ where, text, actual, expected });
  };
  const enginesOf = (parser) => Object.entries({ closures: parser, compiled: compile()(parser) });

  for (const [engine, parser] of enginesOf(seq(pattern, rest()))) {
    for (const text of texts)
      check(`alone, ${engine}`, text, valueOf(parser, text)?.[0], read(pattern, text, 0));
  }

  for (const [name, place] of Object.entries(placesOf(pattern))) {
    const expected = texts.map((text) => expectedItems(place, text, read));
    for (const [engine, item] of enginesOf(place.item)) {
      for (const [index, text] of texts.entries()) {
        check(`${name}, ${engine}`, text, valueOf(item.pipe(many()), text), expected[index]);
        const values = await streamed(item, text, [1, 3, 16][index]);
        check(`${name}, ${engine}, streamed`, text, values, expected[index]);
      }
    }
  }

  // A lexer refuses a rule that matches empty text.
  if ("".search(pattern) < 0) {
    const { tokenize } = lexer({ match: pattern, other: CHARACTER });
    const brief = tokenize.pipe(map((tokens) => tokens.map(({ kind, text }) => [kind, text])));
    for (const [engine, parser] of enginesOf(brief)) {
      for (const text of texts) {
        const expected = expectedTokens(pattern, text, read);
        check(`in a lexer, ${engine}`, text, valueOf(parser, text), expected);
      }
    }
  }
  return report;
}
