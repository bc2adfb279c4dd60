import { alt, decimal, identifier, keyword, lazy, seq, trivia } from "pipeparse";
import { between, highlight, infixLeft, lexeme, many } from "pipeparse/combinators";
import { declares, named, next, precedence, refers, scope } from "pipeparse/combinators";

const space = trivia({ line: "#" });
const token = lexeme(space);

const name = identifier(/[a-z]\w*/i, { reserved: ["let", "print"] }).pipe(
  highlight("variableName"),
  token,
);

const atom = alt(
  token(decimal({ sign: false })),
  name.pipe(refers("variable")),
  lazy(() => expression).pipe(between(token("("), token(")")), named("Group")),
);
const binary = (left, operator, right) => [operator, left, right];
const expression = atom.pipe(
  precedence([
    [infixLeft(alt(token("*"), token("/")), binary)],
    [infixLeft(alt(token("+"), token("-")), binary)],
  ]),
);

// In `let a = a + 1;` the second `a` is an earlier one.
const newName = name.pipe(declares("variable", { visible: "afterRule" }));

const statements = alt(
  seq(token(keyword("let")), newName, token("="), expression, token(";")).pipe(named("Let")),
  seq(token(keyword("print")), expression, token(";")).pipe(named("Print")),
  lazy(() => statements).pipe(between(token("{"), token("}")), scope(), named("Block")),
).pipe(many());

export default space.pipe(next(statements));

export const options = { reportUnresolved: true, builtins: { variable: ["pi"] } };
