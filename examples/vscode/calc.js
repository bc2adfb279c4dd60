import { alt, decimal, keyword, lazy, regexp, seq, trivia } from "pipeparse";
import { between, highlight, infixLeft, label, lexeme, many } from "pipeparse/combinators";
import { declares, must, named, next, precedence, refers, scope } from "pipeparse/combinators";

const space = trivia({ line: "#" });
const token = lexeme(space);

const name = regexp(/[a-z]\w*/i).pipe(
  label("name"),
  must(
    (word) => word !== "let" && word !== "print",
    (word) => `${word} is a keyword`,
  ),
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
