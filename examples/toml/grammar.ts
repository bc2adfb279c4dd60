import { alt, createLanguage, ignore, keyword, seq, type Parser } from "pipeparse";
import {
  between,
  combine,
  hidden,
  label,
  lexeme,
  many,
  map,
  mark,
  named,
  next,
  sepBy,
  sepBy1,
  skip,
  to,
  tryMap,
} from "pipeparse/combinators";
import { badDateTime, dateTime } from "./dates.js";
import { badNumber, number } from "./numbers.js";
import { gap, lineEnd, space, token } from "./space.js";
import { anyString, oneLineString } from "./strings.js";
import { buildTable, type Statement } from "./tables.js";
import type { TomlTable, TomlValue } from "./values.js";

/** Between the brackets of an array, line breaks and comments count as space. */
const arrayToken = lexeme(gap);

const name = alt(/[\w-]+/, oneLineString).pipe(label("key"));
const key = name.pipe(sepBy1(seq(space, ".", space)), mark(), token, named("Key"));

// Arrays and inline tables have no names, which would take stack at each level of nesting.
const rules = createLanguage<{ Value: TomlValue; Pair: Statement }>({
  Value: (r) =>
    alt(
      anyString,
      number,
      dateTime,
      keyword("true").pipe(to(true)),
      keyword("false").pipe(to(false)),
      arrayToken(r.Value).pipe(
        sepBy(arrayToken(","), { trailing: true }),
        between(arrayToken("["), "]"),
      ),
      r.Pair.pipe(sepBy(token(",")), between(token("{"), "}"), tryMap(buildTable)),
      badDateTime,
      badNumber,
    ).pipe(label("value")),
  Pair: (r) =>
    seq(key, ignore(token("=")), token(r.Value)).pipe(
      combine((key, value): Statement => ({ kind: "pair", key, value })),
    ),
});

const line = (statement: Parser<Statement>) => statement.pipe(skip(lineEnd), skip(gap));
const pairs = () => line(rules.Pair).pipe(many());

const header = (kind: "table" | "array of tables", open: string, close: string) =>
  key.pipe(
    between(token(open), token(close)),
    map((key): Statement => ({ kind, key })),
  );

const tableHeader = header("table", "[", "]").pipe(label("table header"), named("TableHeader"));
const arrayHeader = header("array of tables", "[[", "]]").pipe(hidden(), named("ArrayHeader"));

const section = seq(line(alt(arrayHeader, tableHeader)), pairs()).pipe(named("Table"));

function inOrder(top: Statement[], sections: [Statement, Statement[]][]): Statement[] {
  const statements = [...top];
  for (const [header, body] of sections) {
    statements.push(header);
    for (const pair of body) statements.push(pair);
  }
  return statements;
}

// The statements before a syntax error are still built, so the error reported is the file's first.
export const toml: Parser<TomlTable> = gap.pipe(
  next(seq(pairs(), section.pipe(many()))),
  combine(inOrder),
  tryMap(buildTable),
  named("Toml"),
);
