// Which characters a pattern for one character matches. The common forms are read here, because
// the regexp engine would have to compile each one to answer.
import { boundedCache, type Cache } from "./cache.js";
import {
  complement,
  NON_ASCII,
  NONE,
  overlap,
  range,
  union,
  within,
  type Ranges,
} from "./ranges.js";
import type { Term } from "./read.js";

export interface Characters {
  /** The code units that are known to match. */
  readonly accepts: Ranges;
  /** Only the regexp engine can judge a character past ASCII. */
  readonly unsure: boolean;
  /** The code units that a match may start with. */
  readonly first: Ranges;
}

const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };
const SHORTHANDS: Readonly<Record<string, string>> = {
  d: "0-9",
  w: "0-9A-Z_a-z",
  s: "\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff",
};
/** The ASCII members of some Unicode properties. */
const PROPERTIES: Readonly<Record<string, string>> = {
  "{L}": "A-Za-z",
  "{Lu}": "A-Z",
  "{Ll}": "a-z",
  "{M}": "",
  "{N}": "0-9",
  "{Nd}": "0-9",
};
const PUNCTUATION = " !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
const SURROGATES: Ranges = [{ low: 0xd800, high: 0xdfff }];

/** A place inside a class. */
interface Cursor {
  readonly source: string;
  readonly unicode: boolean;
  at: number;
}

/** The members of a class, unless one is unusual. A property stands for all that is past ASCII. */
function membersOf(source: string, unicode: boolean): Ranges | undefined {
  const cursor = { source, unicode, at: 0 };
  let members = NONE;
  while (cursor.at < source.length) {
    const set = source[cursor.at] === "\\" ? readSet(cursor) : undefined;
    const low = set ? NaN : readCode(cursor);
    const ranged = source[cursor.at] === "-" && cursor.at + 1 < source.length;
    if (ranged) cursor.at++;
    const high = ranged ? readCode(cursor) : low;
    if (set ? ranged : !(low <= high)) return undefined;
    members = union(members, set ?? range(low, high));
  }
  return members;
}

/** Reads an escape that stands for a set, if one comes next. */
function readSet(cursor: Cursor): Ranges | undefined {
  const letter = cursor.source[cursor.at + 1]!;
  if (letter === "p" && cursor.unicode) {
    const end = cursor.source.indexOf("}", cursor.at) + 1;
    const ascii = PROPERTIES[cursor.source.slice(cursor.at + 2, end)];
    if (ascii === undefined) return undefined;
    cursor.at = end;
    return union(membersOf(ascii, false)!, NON_ASCII);
  }
  const listed = SHORTHANDS[letter.toLowerCase()];
  if (!listed) return undefined;
  cursor.at += 2;
  const members = membersOf(listed, false)!;
  return letter < "a" ? complement(members) : members;
}

/** Reads one character. It gives NaN for an unusual escape, or a part of a larger character. */
function readCode(cursor: Cursor): number {
  const char = cursor.source[cursor.at++]!;
  const code = char === "\\" ? readEscape(cursor) : char.charCodeAt(0);
  return cursor.unicode && code >= 0xd800 && (code <= 0xdfff || code > 0xffff) ? NaN : code;
}

function readEscape(cursor: Cursor): number {
  const letter = cursor.source[cursor.at++]!;
  if (letter !== "x" && letter !== "u")
    return (CONTROLS[letter] ?? (PUNCTUATION.includes(letter) ? letter : "")).charCodeAt(0);
  const braced = cursor.unicode && cursor.source[cursor.at] === "{";
  const from = braced ? cursor.at + 1 : cursor.at;
  const to = braced ? cursor.source.indexOf("}", from) : from + (letter === "x" ? 2 : 4);
  cursor.at = braced ? to + 1 : to;
  const digits = cursor.source.slice(from, to).trim();
  return digits.length === to - from ? Number("0x" + digits) : NaN;
}

function asciiAndUnsure(accepts: Ranges): Characters {
  return { accepts, unsure: true, first: union(accepts, NON_ASCII) };
}

function read(source: string, flags: string): Characters | undefined {
  if (source === ".") return read(flags.includes("s") ? "[^]" : "[^\n\r\u2028\u2029]", flags);
  // With this flag classes nest, and have operators.
  if (flags.includes("v")) return undefined;
  const unicode = flags.includes("u");
  const ignoreCase = flags.includes("i");
  const negated = source.startsWith("[^");
  let members = membersOf(source[0] === "[" ? source.slice(negated ? 2 : 1, -1) : source, unicode);
  if (!members || (ignoreCase && overlap(members, NON_ASCII))) return undefined;
  if (ignoreCase)
    members = union(members, union(within(members, 65, 90, 32), within(members, 97, 122, -32)));
  const accepts = negated ? complement(members) : members;
  // With `u`, a character may be two code units, and `i` folds a few others into ASCII.
  return unicode && (negated || ignoreCase || overlap(accepts, SURROGATES))
    ? asciiAndUnsure(within(accepts, 0, 127))
    : { accepts, unsure: false, first: accepts };
}

function askEngine(regexp: RegExp): Characters {
  let accepts = NONE;
  for (let code = 0; code < 128; code++)
    if (regexp.test(String.fromCharCode(code))) accepts = union(accepts, range(code));
  return asciiAndUnsure(accepts);
}

let known: Cache<Characters> | undefined;

/** What a term of the kind `character` matches. Terms that are alike share one answer. */
export function charactersOf({ source, flags }: Pick<Term, "source" | "flags">): Characters {
  known ??= boundedCache();
  return known(
    `${flags}/${source}`,
    () => read(source, flags) ?? askEngine(new RegExp(source, flags)),
  );
}
