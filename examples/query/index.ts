// A search language: `title:"a phrase" and not (draft or old^2)`. One grammar reads and prints it.
import {
  alt,
  integer,
  keyword,
  lazy,
  not,
  optWhitespace,
  quoted,
  regexp,
  seqObj,
  succeed,
  type Parser,
} from "pipeparse";
import {
  between,
  infixLeft,
  label,
  lexeme,
  named,
  next,
  optional,
  postfix,
  precedence,
  prefix,
  skip,
  writtenAs,
} from "pipeparse/combinators";
import { writer } from "pipeparse/write";

export type Query =
  | { type: "term"; field?: string | undefined; text: string }
  | { type: "boost"; query: Query; factor: number }
  | { type: "not"; query: Query }
  | { type: "and" | "or"; left: Query; right: Query };

const token = lexeme(optWhitespace());

/** Space that may be left out, but is always printed. */
const blank = optWhitespace().pipe(writtenAs(" "));

const reserved = alt(keyword("and"), keyword("or"), keyword("not"));
const word = not(reserved).pipe(next(regexp(/[\p{L}\p{M}\p{Nd}_]+/u)), label("word"));

/** Text that is not one word is printed as a phrase, so it can never become a part of the query. */
const term = seqObj(
  ["type", succeed("term")],
  ["field", word.pipe(skip(":"), optional())],
  ["text", token(alt(word, quoted()))],
).pipe(named("Term"));

const joining = (type: "and" | "or") =>
  infixLeft(
    keyword(type).pipe(between(blank)),
    (left: Query, _, right): Query => ({ type, left, right }),
    {
      split: (query) => (query.type === type ? [query.left, type, query.right] : undefined),
    },
  );

const boost = postfix(
  token("^").pipe(next(token(integer({ sign: false })))),
  (query: Query, factor): Query => ({ type: "boost", query, factor }),
  { split: (query) => (query.type === "boost" ? [query.query, query.factor] : undefined) },
);

const negation = prefix(
  keyword("not").pipe(skip(blank)),
  (_, query: Query): Query => ({ type: "not", query }),
  {
    split: (query) => (query.type === "not" ? ["not", query.query] : undefined),
  },
);

const expression: Parser<Query> = lazy(() =>
  alt(term, expression.pipe(between(token("("), token(")")))).pipe(
    precedence([[boost], [negation], [joining("and")], [joining("or")]]),
  ),
).pipe(named("Query"));

export const query = optWhitespace().pipe(next(expression));

export const printQuery = query.pipe(writer());

/** The query with each term changed, as when a field has got another name. */
export function mapTerms(query: Query, change: (term: Query & { type: "term" }) => Query): Query {
  if (query.type === "term") return change(query);
  if ("query" in query) return { ...query, query: mapTerms(query.query, change) };
  return { ...query, left: mapTerms(query.left, change), right: mapTerms(query.right, change) };
}
