import P from "parsimmon";
import { fromParsimmon } from "../../../harness/adapters.js";
import { foldByPrecedence, foldCalls, foldLeft } from "../fold.js";
import { LEVELS, NAME, name, NUMBER, number, patternOf, unary } from "../language.js";

// One pattern for a token and the space after it takes fewer steps than `skip(space)`.
const token = ({ source }) => P.regexp(new RegExp(`(${source})[ \\t\\r\\n]*`), 1);

const chain = (operand, spellings, right, fold) =>
  P.seqMap(operand, P.seq(token(patternOf(spellings)), right).many(), fold);

export function build({ flat }) {
  const [open, close] = [token(/\(/), token(/\)/)];
  const inner = P.lazy(() => expression);
  const primary = P.alt(token(NAME).map(name), token(NUMBER).map(number), inner.wrap(open, close));
  const operand = P.alt(
    P.seqMap(primary, inner.sepBy(token(/,/)).wrap(open, close).many(), foldCalls),
    P.seqMap(
      token(/[-!]/),
      P.lazy(() => operand),
      unary,
    ),
  );

  const power = chain(
    operand,
    LEVELS[0],
    P.lazy(() => power),
    foldLeft,
  );
  const expression = flat
    ? chain(operand, LEVELS.flat(), operand, foldByPrecedence)
    : LEVELS.slice(1).reduce((tighter, level) => chain(tighter, level, tighter, foldLeft), power);

  return fromParsimmon(P.regexp(/[ \t\r\n]*/).then(expression.skip(token(/;/)).many()));
}
