import { any, dispatch, Parser, ParserState, regex, string } from "@mkbabb/parse-that";
import { fromParseThat } from "../../../harness/adapters.js";
import { foldByPrecedence, foldCalls, foldLeft } from "../fold.js";
import { LEVELS, NAME, name, NUMBER, number, unary } from "../language.js";

/** Chooses among the operators by their first character, longest first. */
function operator(spellings) {
  if (spellings.length === 1) return string(spellings[0]);
  const longestFirst = spellings.toSorted((a, b) => b.length - a.length);
  const startingWith = (first) =>
    any(...longestFirst.filter((op) => op[0] === first).map((op) => string(op)));
  return dispatch(Object.fromEntries(spellings.map(([first]) => [first, startingWith(first)])));
}

const chain = (operand, spellings, right, fold) =>
  operand.then(operator(spellings).then(right).many()).map((parts) => fold(parts[0], parts[1]));

export function build({ flat }) {
  const inner = Parser.lazy(() => expression);
  const argumentLists = inner
    .sepBy(string(","))
    .wrap(string("(").trim(), string(")").trim())
    .many();
  const called = (primary) =>
    primary
      .trim()
      .then(argumentLists)
      .map((parts) => foldCalls(parts[0], parts[1]));
  const prefixed = (op) =>
    string(op)
      .next(Parser.lazy(() => operand))
      .map((tree) => unary(op, tree));
  const variable = called(regex(NAME).map(name));

  // Each operand reads the space on both its sides, by the library's fast path.
  const operand = dispatch({
    "a-z": variable,
    "A-Z": variable,
    _: variable,
    "0-9": called(regex(NUMBER).map(number)),
    "(": called(inner.wrap(string("("), string(")"))),
    "-": prefixed("-"),
    "!": prefixed("!"),
  }).trim();

  const power = chain(
    operand,
    LEVELS[0],
    Parser.lazy(() => power),
    foldLeft,
  );
  const expression = flat
    ? chain(operand, LEVELS.flat(), operand, foldByPrecedence)
    : LEVELS.slice(1).reduce((tighter, level) => chain(tighter, level, tighter, foldLeft), power);

  return fromParseThat(expression.skip(string(";")).many().trim().eof(), ParserState);
}
