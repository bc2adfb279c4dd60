// INI files in the style of Windows: `[section]`, `key = value` or `key: value`, and comments after
// `;` or `#`. Values stay text, a key that is repeated gives an array, a key with no value gives
// `true`, a repeated section is merged, and indented lines continue a value.
//
// INI has no standard, and other programs' dialects differ from this one:
// - Git and MySQL read escapes. Here a backslash is text, so `C:\\src` keeps both, and one at the end
//   of a line does not continue it.
// - MySQL's `!include` and `!includedir` lines are errors here.
// - Python's configparser keeps ` ; …` and quotes in a value. Here the first is a comment, and quotes
//   around a whole value are dropped. `%(name)s` and `[DEFAULT]` mean nothing special.
// - PHP turns `on` and `off` into other values, and expands `${NAME}`. Here they stay as written.
import { alt, endOfLine, eof, not, regexp, seq } from "pipeparse";
import {
  between,
  combine,
  followedBy,
  hidden,
  highlight,
  label,
  many,
  map,
  mark,
  named,
  next,
  optional,
  skip,
  tryMap,
} from "pipeparse/combinators";

export type IniValue = string | true | (string | true)[];
export type Ini = { [key: string]: IniValue | { [key: string]: IniValue } };
type Entry = [key: string, value: string | true];

const space = regexp(/[^\S\r\n]*/);
const indent = regexp(/[^\S\r\n]+/).pipe(hidden());
const comment = regexp(/[;#][^\r\n\0]*/).pipe(hidden(), highlight("comment"));
const lineEnd = seq(space, comment.pipe(optional()), endOfLine()).pipe(named("LineEnd"));
const blankLines = not(eof()).pipe(next(lineEnd), hidden(), many(), named("BlankLines"));

// `a:b = c` has the key `a:b`, while `a: b = c` and `a:b` have the key `a`.
const key = regexp(
  /(?![\s;#[]|!include(?:dir)?\s)(?:(?:[^=:\r\n\0]|:(?!\s))+(?==)|[^=:\r\n\0]+)/,
).pipe(
  map((name) => name.trimEnd()),
  label("key"),
  named("Key"),
);

// A comment after a value needs a space before it, and `#` one after it too, so `a;b`, `#fff` and
// `issue #5` are values. Quotes protect anything, and a backslash is no escape: paths stay whole.
const words = regexp(/[^\s\0]+(?:[^\S\r\n]+(?!;|#\s|#$)[^\s\0]+)*/);
const inQuotes = regexp(/"[^"\r\n\0]*"|'[^'\r\n\0]*'/).pipe(
  followedBy(lineEnd),
  map((literal) => literal.slice(1, -1)),
);
const value = alt(inQuotes, not(/[;#][ \t]+\S/).pipe(next(words))).pipe(
  label("value"),
  named("Value"),
);
const assignment = key.pipe(skip(alt("=", ":")), skip(space));

const flag = regexp(/[\w.-]+(?=[ \t]+[;#]|[ \t]*(?:[\r\n]|$))/).pipe(
  label("key"),
  map((name): Entry => [name, true]),
  skip(lineEnd),
);
const oneLine = seq(assignment, value.pipe(optional(""), skip(lineEnd)));

// Indented lines continue the value of a key that is not indented. Once that value has begun on
// the key's own line, one that reads as `key = value` is an entry of its own instead.
const continuation = (unless: RegExp) =>
  seq(blankLines, indent, not(unless)).pipe(next(words), skip(lineEnd), hidden(), many());
const lines = alt(
  seq(value.pipe(skip(lineEnd)), continuation(/\[[^\]\r\n]*\]|[\p{L}\d_. -]+(?:=(?!=)|:\s)/u)).pipe(
    combine((first, others) => [first, ...others]),
  ),
  lineEnd.pipe(next(continuation(/\[[\w. -]*\]/))),
);
const manyLines = seq(assignment, lines.pipe(map((parts) => parts.join("\n"))));

const entries = alt(flag, manyLines, indent.pipe(next(alt(flag, oneLine)))).pipe(
  named("Entry"),
  skip(blankLines),
  many(),
);

const sectionName = regexp(/[^\]\s\0][^\]\r\n\0]*/).pipe(
  map((name) => name.trimEnd()),
  label("section name"),
  mark(),
);
const header = sectionName.pipe(
  between(seq(space, "[", space), "]"),
  skip(lineEnd),
  named("Header"),
);
const section = seq(header.pipe(skip(blankLines)), entries).pipe(named("Section"));

function collect(list: Entry[], into = new Map<string, IniValue>()): Map<string, IniValue> {
  for (const [name, next] of list) {
    const earlier = into.get(name);
    if (Array.isArray(earlier)) earlier.push(next);
    else into.set(name, earlier === undefined ? next : [earlier, next]);
  }
  return into;
}

export const ini = seq(blankLines.pipe(next(entries)), section.pipe(many())).pipe(
  skip(eof()),
  tryMap(([topLevel, sections], reject) => {
    const top = collect(topLevel);
    const merged = new Map<string, Map<string, IniValue>>();
    for (const [{ value: name, ...span }, list] of sections) {
      if (top.has(name)) return reject("this section has the name of a key above it", span);
      merged.set(name, collect(list, merged.get(name)));
    }
    // Unlike assignment, `fromEntries` makes `__proto__` a property like any other.
    const tables = [...merged].map(([name, table]) => [name, Object.fromEntries(table)]);
    const file: Ini = Object.fromEntries([...top, ...tables]);
    return file;
  }),
  named("Ini"),
);
