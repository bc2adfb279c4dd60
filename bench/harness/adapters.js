// Each gives a library's parser the one shape that the harness runs: input to value or `Failure`.
import { Failure } from "./failure.js";

export const fromPipeparse = (parser) => (input) => {
  const result = parser.parse(input);
  return result.ok ? result.value : new Failure(result.error);
};

export const fromParsimmon = (parser) => (input) => {
  const result = parser.parse(input);
  return result.status ? result.value : new Failure(result);
};

/** This is parse-that's own `parse`, less its printing of every failure to the console. */
export const fromParseThat = (parser, ParserState) => (input) => {
  parser.reset();
  const state = parser.parser(new ParserState(input));
  return state.isError ? new Failure({ offset: state.offset }) : state.value;
};

/** One parser instance serves every input, as Chevrotain's performance guide asks. */
export const fromChevrotain = (lexer, parser) => (input) => {
  const { tokens, errors } = lexer.tokenize(input);
  if (errors.length > 0) return new Failure(errors[0]);
  parser.input = tokens;
  const value = parser.start();
  return parser.errors.length > 0 ? new Failure(parser.errors[0]) : value;
};
