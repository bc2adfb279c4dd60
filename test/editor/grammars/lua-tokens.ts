// A recogniser of Lua 5.3's syntax, behind a lexer. It builds no tree and has no check, so it lets a
// stray `break`, `goto` or `...` pass.
import { alt, lazy, regexp, seq, whitespace, type Parser, type ValueOf } from "pipeparse";
import {
  between,
  hidden,
  infixLeft,
  infixRight,
  label,
  many,
  many1,
  named,
  optional,
  precedence,
  prefix,
  reparse,
  sepBy,
  sepBy1,
} from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";

// prettier-ignore
const LITERALS = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
  "+", "-", "*", "/", "//", "%", "^", "#", "&", "~", "|", "<<", ">>", "..", "...",
  "==", "~=", "<=", ">=", "<", ">", "=", "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".",
] as const;
type Literal = (typeof LITERALS)[number];

const LONG = String.raw`\[(=*)\[[^]*?\]\1\]`;
const BYTE = String.raw`25[0-5]|2[0-4]\d|[01]\d\d|\d\d?(?!\d)`;
const ESCAPE = String.raw`\\(?:[abfnrtv\\"']|\r\n?|\n\r?|z\s*(?!\s)|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|${BYTE})`;
const inQuotes = (quote: string): string =>
  String.raw`${quote}(?:[^${quote}\\\r\n]|${ESCAPE})*${quote}`;

const HEXADECIMAL = String.raw`0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)(?:p[+-]?\d+)?`;
const DECIMAL = String.raw`(?!0x)(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;

const comment = regexp(new RegExp(String.raw`--(?:${LONG}|(?!\[=*\[)[^\r\n]*)`));

const { tokenize, token } = lexer(
  {
    ...(Object.fromEntries(LITERALS.map((text) => [text, text])) as Record<Literal, string>),
    name: /[A-Za-z_]\w*/,
    number: new RegExp(String.raw`(?:${HEXADECIMAL}|${DECIMAL})(?![\da-f.])`, "i"),
    string: new RegExp([LONG, inQuotes('"'), inQuotes("'")].join("|")),
  },
  { skip: alt(whitespace(), comment).pipe(hidden(), many()) },
);

type Rule = Parser<unknown, ValueOf<typeof tokenize>>;

const rule = (title: string, ...parts: Rule[]): Rule => seq(...parts).pipe(named(title));
const anyOf = (...kinds: Literal[]): Rule => alt(...kinds.map(token));
const within = (open: Literal, inside: Rule, close: Literal): Rule =>
  inside.pipe(between(token(open), token(close)));
const maybe = (...parts: Rule[]): Rule => seq(...parts).pipe(optional());
const listOf = (item: Rule): Rule => item.pipe(sepBy1(token(",")));

const name = token("name");
const block: Rule = lazy(() => statements).pipe(named("Block"));
const expression: Rule = lazy(() => operation).pipe(named("Expression"));
const expressions = listOf(expression);

const parameters = alt(token("..."), seq(listOf(name), maybe(token(","), token("..."))));
const body = seq(rule("Parameters", within("(", maybe(parameters), ")")), block);

const field = rule(
  "Field",
  alt(
    seq(within("[", expression, "]"), token("="), expression),
    seq(name, token("="), expression),
    expression,
  ),
);
const table = rule(
  "Table",
  within("{", field.pipe(sepBy(anyOf(",", ";"), { trailing: true })), "}"),
);

const group = rule("Group", within("(", expression, ")"));
const index = rule("Index", alt(seq(token("."), name), within("[", expression, "]")));
const call = rule(
  "Call",
  maybe(token(":"), name),
  alt(within("(", maybe(expressions), ")"), table, token("string")),
);

const operand: Rule = alt(
  seq(alt(name, group), alt(index, call).pipe(many())),
  token("number"),
  token("string"),
  anyOf("nil", "true", "false", "..."),
  table,
  rule("Function", within("function", body, "end")),
).pipe(label("expression"));

const nothing = (): unknown => undefined;
const operator = (...kinds: Literal[]): Rule => anyOf(...kinds).pipe(label("operator"));
const left = (...kinds: Literal[]) => [infixLeft(operator(...kinds), nothing)];

const operation = operand.pipe(
  precedence([
    [infixRight(operator("^"), nothing)],
    [prefix(anyOf("not", "#", "-", "~").pipe(label("expression")), nothing)],
    left("*", "/", "//", "%"),
    left("+", "-"),
    [infixRight(operator(".."), nothing)],
    left("<<", ">>"),
    left("&"),
    left("~"),
    left("|"),
    left("<", ">", "<=", ">=", "~=", "=="),
    left("and"),
    left("or"),
  ]),
);

// A call and an assignment begin alike. What may follow depends on the last suffix, so each is read once.
const member = seq(call.pipe(many()), index);
const target = alt(seq(name, member.pipe(many())), seq(group, member.pipe(many1())));
const assignment = seq(seq(token(","), target).pipe(many()), token("="), expressions);
const suffixes: Rule = lazy(() =>
  alt(seq(index, alt(suffixes, assignment)), seq(call, maybe(suffixes))),
);

const doBlock = within("do", block, "end");
const branch = seq(expression, token("then"), block);
const branches = seq(
  branch,
  rule("ElseIf", token("elseif"), branch).pipe(many()),
  rule("Else", token("else"), block).pipe(optional()),
);
const range = seq(
  name,
  token("="),
  expression,
  token(","),
  expression,
  maybe(token(","), expression),
);
const path = rule("Path", name.pipe(sepBy1(token("."))), maybe(token(":"), name));

const statement = alt(
  token(";"),
  rule("If", within("if", branches, "end")),
  rule("While", token("while"), expression, doBlock),
  rule("For", token("for"), alt(range, seq(listOf(name), token("in"), expressions)), doBlock),
  rule("Repeat", within("repeat", block, "until"), expression),
  rule("Do", doBlock),
  rule("Definition", within("function", seq(path, body), "end")),
  rule("LocalFunction", token("local"), within("function", seq(name, body), "end")),
  rule("Local", token("local"), listOf(name), maybe(token("="), expressions)),
  rule("Label", within("::", name, "::")),
  rule("Goto", token("goto"), name),
  rule("Break", token("break")),
  rule("CallOrAssignment", alt(seq(name, alt(suffixes, assignment)), seq(group, suffixes))),
).pipe(label("statement"));

const statements = seq(
  statement.pipe(many()),
  rule("Return", token("return"), maybe(expressions), maybe(token(";"))).pipe(optional()),
);

export const luaTokens: Parser<unknown> = tokenize.pipe(reparse(block));
