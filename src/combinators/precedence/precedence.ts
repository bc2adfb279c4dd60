import { demandFunction, demandOptions, demandString } from "../../core/arguments.js";
import { demand } from "../../core/errors.js";
import type { Callback } from "../../core/node.js";
import { asParser } from "../../core/parser.js";
import type { Span } from "../../core/results.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike, InputOf, Joinable, Parser, ValueOf } from "../../core/types.js";
import { precedenceTable } from "./climber.js";
import type { Fixity } from "./node.js";
import { spannedTable } from "./spans.js";

/** One operator of a `precedence` table, over expressions of type `T`. */
export interface PrecedenceOperator<in out T, in I = string> {
  readonly fixity: Fixity;
  readonly parser: Parser<unknown, I>;
  readonly build: (...operands: never) => T;
  readonly split?: ((value: T) => readonly unknown[] | undefined) | undefined;
  readonly name?: string | undefined;
}

/** The options of `prefix`, `infixLeft` and the other operators of a table. */
export interface OperatorOptions<T, Operands> {
  /** Makes each use a rule's node in a document, with the fields `left`, `operator` and `right`, or `operator` and `operand`. */
  name?: string | undefined;
  /** For `writer`: the arguments from which the callback builds a value, or `undefined` if it does not. */
  split?: ((value: T) => Operands | undefined) | undefined;
}

/** The options of `precedence`. */
export interface PrecedenceOptions<T> {
  /** Sees each value that an operator builds, with a trimmed span that takes in all of its operands' text. */
  mapSpan?: ((value: T, span: Span) => T) | undefined;
}

function operator<T>(
  fixity: Fixity,
  parser: AnyParserLike,
  build: (...operands: never) => T,
  options: OperatorOptions<T, readonly unknown[]> = {},
): PrecedenceOperator<T, unknown> {
  demandFunction(build, fixity);
  demandOptions(options, fixity);
  const { name, split } = options;
  if (name !== undefined) demandString(name, fixity + "'s name");
  if (split !== undefined) demandFunction(split, fixity + "'s split");
  return Object.freeze({ fixity, parser: toParser(parser), build, split, name });
}

/**
 * An operator before its operand.
 *
 * @example
 * digit().pipe(precedence([[prefix("!", (_, x) => `not ${x}`)]])).parseOrThrow("!!1"); // => "not not 1"
 */
export function prefix<T, P extends AnyParserLike>(
  op: P,
  build: (op: ValueOf<P>, operand: T) => T,
  options?: NoInfer<OperatorOptions<T, readonly [op: ValueOf<P>, operand: T]>>,
): PrecedenceOperator<T, InputOf<P>> {
  return operator("prefix", op, build, options);
}

/**
 * An operator after its operand. Calls and indexing are postfix operators with a value.
 *
 * @example
 * integer().pipe(precedence([[postfix("%", (x) => x / 100)]])).parseOrThrow("50%"); // => 0.5
 */
export function postfix<T, P extends AnyParserLike>(
  op: P,
  build: (operand: T, op: ValueOf<P>) => T,
  options?: NoInfer<OperatorOptions<T, readonly [operand: T, op: ValueOf<P>]>>,
): PrecedenceOperator<T, InputOf<P>> {
  return operator("postfix", op, build, options);
}

/**
 * An operator between its operands that groups to the left.
 *
 * @example
 * integer().pipe(precedence([[infixLeft("-", (a, _, b) => a - b)]])).parseOrThrow("5-2-1"); // => 2
 */
export function infixLeft<T, P extends AnyParserLike>(
  op: P,
  build: (left: T, op: ValueOf<P>, right: T) => T,
  options?: NoInfer<OperatorOptions<T, readonly [left: T, op: ValueOf<P>, right: T]>>,
): PrecedenceOperator<T, InputOf<P>> {
  return operator("infixLeft", op, build, options);
}

/**
 * An operator between its operands that groups to the right.
 *
 * @example
 * integer().pipe(precedence([[infixRight("^", (a, _, b) => a ** b)]])).parseOrThrow("2^3^2"); // => 512
 */
export function infixRight<T, P extends AnyParserLike>(
  op: P,
  build: (left: T, op: ValueOf<P>, right: T) => T,
  options?: NoInfer<OperatorOptions<T, readonly [left: T, op: ValueOf<P>, right: T]>>,
): PrecedenceOperator<T, InputOf<P>> {
  return operator("infixRight", op, build, options);
}

/**
 * An operator between its operands that cannot be chained.
 *
 * @example
 * integer().pipe(precedence([[infixNone("<", (a, _, b) => +(a < b))]])).parseOrThrow("1<2<3"); // throws ParseError: 1:4: "<" cannot be chained; use parentheses
 */
export function infixNone<T, P extends AnyParserLike>(
  op: P,
  build: (left: T, op: ValueOf<P>, right: T) => T,
  options?: NoInfer<OperatorOptions<T, readonly [left: T, op: ValueOf<P>, right: T]>>,
): PrecedenceOperator<T, InputOf<P>> {
  return operator("infixNone", op, build, options);
}

/**
 * Parses expressions over this atom. Each level is an array of operators, tightest level first.
 *
 * @example
 * const sum = integer({ sign: false }).pipe(
 *   precedence([[infixLeft("*", (a, _, b) => a * b)], [infixLeft("+", (a, _, b) => a + b)]]),
 * );
 * sum.parseOrThrow("1+2*3"); // => 7
 */
export function precedence<T = never, Other = string, Atom = never>(
  // `Atom` is inferred apart from `T`, so that a narrow atom does not narrow the operands.
  levels: readonly (readonly PrecedenceOperator<T | Atom, Other>[])[],
  options: NoInfer<PrecedenceOptions<T | Atom>> = {},
): <I>(atom: Joinable<NoInfer<T> | Atom, I, Other>) => Parser<T | Atom, I & Other> {
  const isOperator = (entry: { fixity?: Fixity } | undefined): unknown => entry?.fixity;
  demand(
    Array.isArray(levels as unknown) &&
      levels.every((level) => Array.isArray(level) && level.every(isOperator)),
    "precedence needs an array of levels, each an array of operators",
  );
  const operators = levels.flatMap((entries, level) => {
    const infixes = new Set(
      entries.map(({ fixity }) => fixity).filter((fixity) => fixity.startsWith("infix")),
    );
    demand(
      infixes.size < 2,
      `level ${level + 1} of precedence mixes ${[...infixes].join(" and ")}`,
    );
    return entries.map(({ fixity, build, split, name }) => ({
      fixity,
      level,
      build: build as Callback,
      split,
      name,
    }));
  });
  const parsers = levels.flat().map(({ parser }) => asParser(parser));
  demandOptions(options, "precedence");
  const { mapSpan } = options;
  if (mapSpan === undefined)
    return (atom) => precedenceTable([asParser(atom), ...parsers], operators);
  demandFunction(mapSpan, "precedence's mapSpan");
  return (atom) => spannedTable([asParser(atom), ...parsers], operators, mapSpan);
}
