// INI files in the style of Windows: `[section]`, `key = value` or `key: value`, and comments after
// `;` or `#`. Values stay text, a key that is repeated gives an array, a key with no value gives
// `true`, a repeated section is merged, and indented lines continue a value.
// A value in quotes may run over several lines. But a value may also just start with a quote, as
// `'tis` does, so where all the lines up to the next quote read as entries, they are entries.
//
// INI has no standard, and other programs' dialects differ from this one:
// - Git and MySQL read escapes. Here a backslash is text, so `C:\\src` keeps both, and one at the end
//   of a line does not continue it.
// - MySQL's `!include` and `!includedir` lines are errors here.
// - Python's configparser keeps ` ; …` and quotes in a value. Here the first is a comment, and quotes
//   around a whole value are dropped. `%(name)s` and `[DEFAULT]` mean nothing special.
// - PHP turns `on` and `off` into other values, and expands `${NAME}`. Here they stay as written.
import { abort, alt, endOfLine, eof, lookahead, not, regexp, seq, type Parser } from "pipeparse";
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
  must,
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

// The start of a comment or of `key = value`, but not of `http://…` or of base64 that ends in `==`.
const COMMENT_OR_ENTRY = /^\s*[;#]|^[^=:]+(?:=(?!=)|:(?!\/\/))/;
// A line that is indented, empty, a header, or a key with no value.
const OTHER_LINE = /^(?:\s|\[.*\]|[\w.-]*(?:\s*$|\s+[;#]))/;

const readAsEntries = (lines: string[]) =>
  COMMENT_OR_ENTRY.test(lines.at(-1) ?? "") &&
  lines.every((line) => COMMENT_OR_ENTRY.test(line) || OTHER_LINE.test(line));

const linesInQuotes = regexp(
  /(?:"[^"\r\n\0]*[\r\n][^"\0]*"|'[^'\r\n\0]*[\r\n][^'\0]*')(?=[ \t]+[;#]|[ \t]*(?![^\r\n]))/,
).pipe(
  map((literal) => literal.slice(1, -1).split(/\r\n?|\n/)),
  must((lines) => !readAsEntries(lines.slice(1)), "the quoted lines are entries"),
  map((lines) => lines.join("\n")),
);

// When a line that cannot be read follows a quote with no partner, the quote is the likelier fault.
const openQuote = regexp(
  /(?:"[^"\r\n]*(?:"[^"\r\n]*"[^"\r\n]*)*|'[^'\r\n]*(?:'[^'\r\n]*'[^'\r\n]*)*)(?=[\r\n])/,
);
// Each of these starts with the line break before it.
const emptyOrFlag = regexp(/[\r\n][ \t]*(?:[;#].*|[\w.-]+(?:[ \t]+[;#].*|[ \t]*))?(?![^\r\n])/);
const indentedText = regexp(/[\r\n][^\S\r\n][^=:\r\n]*(?![^\r\n])/);
const strayLine = regexp(/[\r\n][ \t]*[^\s;#[=:][^=:\r\n]*(?![^\r\n])/);

const unquoted = not(/[;#][ \t]+\S/).pipe(next(words), named("BareValue"));

/** A value, after which lines such as `harmless` may come. */
function valueBefore(harmless: Parser<string>) {
  const neverClosed = lookahead(seq(openQuote, harmless.pipe(many()), strayLine)).pipe(
    hidden(),
    next(abort("this quote is not closed at the end of a line")),
  );
  return alt(inQuotes, linesInQuotes, neverClosed, unquoted).pipe(label("value"));
}

const value = valueBefore(alt(emptyOrFlag, indentedText)).pipe(named("Value"));
const indentedValue = valueBefore(emptyOrFlag).pipe(named("IndentedValue"));
const assignment = key.pipe(skip(alt("=", ":")), skip(space));

const flag = regexp(/[\w.-]+(?=[ \t]+[;#]|[ \t]*(?:[\r\n]|$))/).pipe(
  label("key"),
  map((name): Entry => [name, true]),
  named("Flag"),
  skip(lineEnd),
);
const oneLine = seq(assignment, indentedValue.pipe(optional(""), skip(lineEnd)));

// Indented lines continue the value of a key that is not indented. Once that value has begun on
// the key's own line, one that reads as `key = value` is an entry of its own instead.
function continuation(unless: RegExp) {
  const line = seq(blankLines, indent, not(unless)).pipe(next(words), skip(lineEnd), hidden());
  // A line that can continue the value does, even if it could also be read as an entry.
  return line.pipe(many(), skip(not(line)));
}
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
