// Typed settings, from environment variables or from a file of NAME=value lines.
import {
  abort,
  eof,
  regexp,
  rest,
  seq,
  succeed,
  trivia,
  type Diagnostic,
  type ParseResult,
  type ValueOf,
} from "pipeparse";
import {
  chain,
  context,
  label,
  many,
  mark,
  next,
  recover,
  reparse,
  skip,
  tryMap,
} from "pipeparse/combinators";
import { choices } from "pipeparse/values";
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

const space = trivia({ line: "#" });

const assignment = regexp(/\w+/).pipe(
  label("name"),
  tryMap((name, reject) => {
    const variable = declared.get(name);
    return variable ? { name, parser: variable.parser } : reject(`there is no setting ${name}`);
  }),
  skip("="),
  chain(({ name, parser }) => {
    // Recovering from a bad value lets one run report them all.
    const value = parser.pipe(
      skip(eof()),
      context(name),
      recover(rest(), () => null),
    );
    return seq(succeed(name), regexp(/[^\r\n]*/).pipe(reparse(value)));
  }),
);

const defaults = (): [string, unknown][] =>
  [...declared].flatMap(([name, { parser, fallback }]) =>
    fallback === undefined ? [] : [[name, parser.parseOrThrow(fallback)]],
  );

/** The same settings from a file, as `docker --env-file` reads one: `#` starts a line of comment. */
export const settings = space.pipe(
  next(assignment.pipe(skip(space), many())),
  skip(eof()),
  mark(),
  tryMap(({ value, ...span }, reject) => {
    const values: object = Object.fromEntries([...defaults(), ...value]);
    if (isComplete(values)) return values;
    return reject(`${missing(values).join(" and ")} must be set`, { ...span, start: span.end });
  }),
);
