import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";

export const { tokenize, token } = lexer(
  {
    let: "let",
    name: /[a-z]+/,
    number: /\d+/,
    "=": "=",
    "<": "<",
    "<=": "<=",
    "+": "+",
    ";": ";",
    "{": { match: "{", push: "main" },
    "}": { match: "}", pop: true },
    open: { match: "`", push: "template" },
  },
  {
    skip: P.trivia({ line: "//", block: ["/*", "*/"] }),
    modes: {
      template: {
        chars: /[^`$]+/,
        "${": { match: "${", push: "main" },
        close: { match: "`", pop: true },
      },
    },
  },
);

const expression = P.lazy(() =>
  P.alt(
    token("name").pipe(C.warnUnless(({ text }) => text !== "old", "an old name")),
    token("number").pipe(C.must(({ text }) => text.length < 3, "too large")),
    P.alt(token("chars"), expression.pipe(C.between(token("${"), token("}")))).pipe(
      C.many(),
      C.between(token("open"), token("close")),
      C.named("Template"),
    ),
  ).pipe(
    C.label("expression"),
    C.precedence([
      [C.infixLeft(token("+"), () => 0)],
      [C.infixNone(P.alt(token("<"), token("<="), P.seq(token("="), token("="))), () => 0)],
    ]),
  ),
);

export const statement = P.lazy(() =>
  P.alt(
    P.seq(token("let"), token("name"), token("="), expression, token(";")).pipe(
      C.context("binding"),
      C.named("Let"),
    ),
    statement.pipe(C.many(), C.between(token("{"), token("}")), C.named("Block")),
  ).pipe(C.recover(P.skipPast(token(";"), { stopAt: token("}") }), () => null)),
);

/** A language whose lexer has modes, and whose parser has checks, warnings and recovery. */
export const templates = tokenize.pipe(C.reparse(statement.pipe(C.many())));

export const TEMPLATES =
  "let a = 12 + b; // c\n{ let s = `x; ${ a <= `${1}` } y` /* d */ < old ; }\nlet e = 1 = = 2;\n";
