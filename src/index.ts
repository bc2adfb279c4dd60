export { decode, type DecodeOptions } from "./decode/decode.js";
export type { Count } from "./combinators/counted/count.js";
export { GrammarError, ParseError } from "./core/errors.js";
export { formatError, type FormatOptions } from "./format/format-error.js";
export type { IgnoreCase } from "./core/kinds/literal/any-case.js";
export type { Reject, Rejection } from "./core/kinds/transform/check.js";
export type { Reason, ReasonFor } from "./core/kinds/transform/reason.js";
export { isParser } from "./core/parser.js";
export { pipe } from "./core/pipe.js";
export type {
  Diagnostic,
  Hole,
  ParseFailure,
  ParseOptions,
  ParseResult,
  Position,
  PrefixResult,
  Related,
  Span,
  TextEdit,
  Warning,
} from "./core/results.js";
export type { Pipe } from "./core/pipe-overloads.js";
export type { Ignored, InputOf, Operator, Parser, ParserLike, ValueOf } from "./core/types.js";
// These show in inferred types, so a project that emits declarations must be able to name them.
export type {
  AnyParserLike,
  ByFlag,
  CannotMixKindsOfInput,
  CheckOperator,
  Constant,
  Joinable,
  KeepOperator,
  KnownOptions,
  NotAStep,
  OneKind,
  OptionOf,
  Part,
  PartValues,
  Repeated,
  SameOperator,
  TextOf,
  ValueOperator,
} from "./core/types.js";
export type { Variable } from "./core/variables.js";
export { alt } from "./primitives/alt.js";
export { anyOrder } from "./primitives/any-order/any-order.js";
export { abort, eof, fail, position, succeed } from "./primitives/basic.js";
export {
  anyChar,
  charWhere,
  digit,
  letter,
  lower,
  noneOf,
  oneOf,
  range,
  upper,
} from "./primitives/characters.js";
export { createLanguage, type Language } from "./primitives/create-language.js";
export { custom, type CustomResult } from "./primitives/custom.js";
export { generate } from "./primitives/generate.js";
export { identifier, type IdentifierOptions } from "./primitives/identifier.js";
export { lazy } from "./primitives/lazy.js";
export { longest } from "./primitives/longest.js";
export { lookahead, not } from "./primitives/lookahead.js";
export { decimal, integer, type IntegerOptions } from "./primitives/numbers.js";
export { quoted, type QuotedOptions } from "./primitives/quoted.js";
export { regexp, type RegExpOptions } from "./primitives/regexp.js";
export { ignore, seq } from "./primitives/seq.js";
export { seqObj } from "./primitives/seq-obj.js";
export { balanced, skipPast, skipUntil } from "./primitives/skippers.js";
export { keyword, string, stringFrom } from "./primitives/string.js";
export { rest, take, takeWhile } from "./primitives/take.js";
export { trivia, type TriviaOptions } from "./primitives/trivia.js";
export { variable } from "./primitives/variable.js";
export { endOfLine, newline, optWhitespace, whitespace } from "./primitives/whitespace.js";
export { replace } from "./search/replace.js";
export { search, type SearchMatch } from "./search/search.js";
