// SQL's SELECT, in two stages: a lexer, then a parser of its tokens. Errors point into the text.
import { alt, lazy, seq, seqObj, succeed } from "pipeparse";
import {
  combine,
  context,
  label,
  many,
  map,
  named,
  next,
  optional,
  reparse,
  sepBy1,
  skip,
  to,
} from "pipeparse/combinators";
import { expressionOver, star } from "./expression.js";
import { token, tokenize } from "./tokens.js";
import type { Join, Select, Source } from "./tree.js";
import { commaSeparated, flag, name, parenthesized, type Kind, type Sql } from "./words.js";

export type * from "./tree.js";

const select: Sql<Select> = lazy(() => statement).pipe(named("Select"));
const from: Sql<Source> = lazy(() => joined).pipe(named("Source"));
const expression = expressionOver(select);

const alias = alt(token("AS").pipe(next(name)), name.pipe(label("alias")), succeed(null)).pipe(
  named("Alias"),
);

const column = alt(
  seqObj(["value", star], ["alias", succeed(null)]),
  seqObj(["value", expression], ["alias", alias]),
).pipe(label("column"), named("Column"));

const source: Sql<Source> = alt(
  seqObj(["type", succeed("table")], ["path", name.pipe(sepBy1(token(".")))], ["alias", alias]),
  seqObj(["type", succeed("subquery")], ["query", parenthesized(select)], ["alias", alias]),
  parenthesized(from),
).pipe(label("table"), named("Table"));

const side = alt(
  token("LEFT").pipe(to("left")),
  token("RIGHT").pipe(to("right")),
  token("FULL").pipe(to("full")),
);
const kind = alt(side.pipe(skip(flag("OUTER"))), flag("INNER").pipe(to("inner"))).pipe(
  named("JoinKind"),
);
const right = token("JOIN").pipe(next(source));
const condition = alt(
  seqObj(token("ON"), ["on", expression]).pipe(named("On")),
  seqObj(token("USING"), ["using", parenthesized(commaSeparated(name))]).pipe(named("Using")),
);

const join: Sql<Join> = alt(
  seqObj(["kind", token("CROSS").pipe(to("cross"))], ["right", right]),
  seqObj(["natural", token("NATURAL").pipe(to(true))], ["kind", kind], ["right", right]),
  seq(kind, right, condition).pipe(combine((kind, right, rest) => ({ kind, right, ...rest }))),
).pipe(label("JOIN"), named("Join"));

const joined = seq(source, join.pipe(many())).pipe(
  combine((first, joins) =>
    joins.reduce((left, next): Source => ({ type: "join", left, ...next }), first),
  ),
);

const direction = alt(token("ASC").pipe(to(false)), flag("DESC"));
const ordering = seqObj(["value", expression], ["descending", direction]).pipe(named("Ordering"));

/** An optional clause: the name of its rule, its keywords, then its body. */
const clause = <T>(rule: string, keywords: Kind[], body: Sql<T>): Sql<T | null> =>
  seq(...keywords.map(token)).pipe(
    next(body.pipe(context(`${keywords.join(" ")} clause`))),
    named(rule),
    optional(null),
  );

const listClause = <T>(rule: string, keywords: Kind[], item: Sql<T>): Sql<T[]> =>
  clause(rule, keywords, commaSeparated(item)).pipe(map((items) => items ?? []));

const statement = seqObj(
  token("SELECT"),
  ["distinct", alt(token("ALL").pipe(to(false)), flag("DISTINCT"))],
  ["columns", commaSeparated(column)],
  ["from", listClause("From", ["FROM"], from)],
  ["where", clause("Where", ["WHERE"], expression)],
  ["groupBy", listClause("GroupBy", ["GROUP", "BY"], expression)],
  ["having", clause("Having", ["HAVING"], expression)],
  ["orderBy", listClause("OrderBy", ["ORDER", "BY"], ordering)],
  ["limit", clause("Limit", ["LIMIT"], expression)],
  ["offset", clause("Offset", ["OFFSET"], expression)],
);

export const sql = tokenize.pipe(named("Tokens"), reparse(select.pipe(skip(flag(";")))));
