// Typed settings, from environment variables or from a file of NAME=value lines.
// A file is read as dotenv reads it, with two differences. What dotenv would pass over or guess at,
// such as a quote that is never closed, is an error. And as in a shell, a `#` inside a bare word
// starts no comment, so that a URL keeps its fragment.
import {
  abort,
  alt,
  endOfLine,
  eof,
  regexp,
  rest,
  seq,
  string,
  succeed,
  trivia,
  type Diagnostic,
  type Parser,
  type ParseResult,
  type ValueOf,
} from "pipeparse";
import {
  between,
  chain,
  context,
  hidden,
  label,
  many,
  map,
  mark,
  named,
  next,
  optional,
  recover,
  reparse,
  skip,
  tryMap,
} from "pipeparse/combinators";
import { choices } from "pipeparse/values";
import type { Recovery } from "../recovery.js";
import { variables, type Variable } from "./variables.js";

type Variables = typeof variables;
export type Settings = { [Name in keyof Variables]: ValueOf<Variables[Name]["parser"]> };

const declared = new Map<string, Variable<unknown>>(Object.entries(variables));

const missing = (values: object): string[] =>
  [...declared.keys()].filter((name) => !(name in values));
const isComplete = (values: object): values is Settings => !missing(values).length;

/** Each variable, with its choices and its default. */
export function help(): string {
  const width = Math.max(...[...declared.keys()].map((name) => name.length));
  const lines = [...declared].map(([name, { about, parser, fallback }]) => {
    const listed = choices(parser)?.join(", ");
    const absent = fallback === undefined ? "required" : `default: ${fallback || "empty"}`;
    return `${name.padEnd(width)}  ${about}${listed ? ": " + listed : ""} (${absent})`;
  });
  return lines.join("\n");
}

/** Reads the settings from `process.env` or the like. An error's source is its variable's name. */
export function fromEnvironment(env: Record<string, string | undefined>): ParseResult<Settings> {
  const values: Record<string, unknown> = {};
  const errors: Diagnostic[] = [];
  for (const [name, { parser, fallback }] of declared) {
    const text = env[name] ?? fallback;
    const reader = text === undefined ? abort(`${name} must be set`) : parser;
    const result = reader.parse(text ?? "", { source: name });
    if (result.ok) values[name] = result.value;
    else errors.push(...result.errors);
  }
  return isComplete(values)
    ? { ok: true, value: values }
    : { ok: false, error: errors[0]!, errors };
}

const space = trivia({ line: "#" }).pipe(named("Space"));
const padding = regexp(/(?:[ \t]+(?=[^\s#]))?/);
const lineEnd = seq(/[ \t]*(?:#[^\r\n]*)?/, endOfLine()).pipe(named("LineEnd"));

/** Words up to the end of the line, or up to a `#` that follows a space. */
const bare = regexp(/(?!["'`])[^ \t\r\n]*(?:[ \t]+[^ \t\r\n#][^ \t\r\n]*)*/);

/** The text between two marks. It may hold line breaks, and a mark after a backslash, which stays. */
function inQuotes(mark: string, value: Parser<unknown>, unescape = (text: string) => text) {
  const closed = String.raw`(?:\\${mark}|[^${mark}])*(?=${mark}[ \t]*(?:[#\r\n]|$))`;
  // Where no mark ends a line, the error belongs on the first one.
  const firstLine = String.raw`[^${mark}\r\n]*`;
  return regexp(new RegExp(`${closed}|${firstLine}`)).pipe(
    map((text) => unescape(text.replace(/\r\n?/g, "\n"))),
    reparse(value),
    between(string(mark).pipe(hidden()), mark),
  );
}

/** A value, bare or in quotes. The only escapes are `\n` and `\r`, in double quotes. */
const written = (value: Parser<unknown>) =>
  alt(
    inQuotes('"', value, (text) => text.replaceAll("\\n", "\n").replaceAll("\\r", "\r")),
    inQuotes("'", value),
    inQuotes("`", value),
    bare.pipe(reparse(value)),
  ).pipe(between(padding, lineEnd));

const exported = regexp(/export[ \t]+(?=\w)/).pipe(hidden(), optional());
const equals = alt("=", regexp(/[ \t]+=|:(?=\s)/).pipe(hidden()));

const assignment = (recovery: Recovery) =>
  regexp(/[\w.-]+/).pipe(
    label("name"),
    named("Name"),
    tryMap((name, reject) => {
      const variable = declared.get(name);
      return variable ? { name, parser: variable.parser } : reject(`there is no setting ${name}`);
    }),
    between(exported, equals),
    chain(({ name, parser }) => {
      // Recovering from a bad value lets one run report them all.
      const value = parser.pipe(
        skip(eof()),
        context(name),
        recovery(rest(), () => null),
      );
      return seq(succeed(name), written(value).pipe(named(name)));
    }),
    named("Assignment"),
  );

const defaults = (): [string, unknown][] =>
  [...declared].flatMap(([name, { parser, fallback }]) =>
    fallback === undefined ? [] : [[name, parser.parseOrThrow(fallback)]],
  );

export const settingsWith = (recovery: Recovery) =>
  space.pipe(
    next(assignment(recovery).pipe(skip(space), many())),
    skip(eof()),
    mark(),
    tryMap(({ value, ...span }, reject) => {
      const values: object = Object.fromEntries([...defaults(), ...value]);
      if (isComplete(values)) return values;
      return reject(`${missing(values).join(" and ")} must be set`, { ...span, start: span.end });
    }),
    named("Settings"),
  );

/** The same settings from a `.env` file, in which `#` starts a comment. */
export const settings = settingsWith(recover);
