import { demandFunction, demandOptionsOrIndex, demandString } from "../core/arguments.js";
import { withOffsets } from "../core/kinds/transform/offsets.js";
import { spanned, undoable } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { Span } from "../core/results.js";
import type { NotAStep, Parser, ValueOperator } from "../core/types.js";
import { demandOperatorOptions } from "../core/uncalled.js";

/** A value with its place in the input. */
export interface Marked<T> extends Span {
  value: T;
}

/** A value with a name and its place in the input. */
export interface NamedNode<Name extends string, T> extends Marked<T> {
  name: Name;
}

/** The options of `mapSpan`, `mapOffsets`, `mark`, `node` and `text`. */
export interface SpanOptions {
  /** Ends with the last token, before the space that a `lexeme` skipped after it. */
  trim?: boolean | undefined;
}

/**
 * Changes the value, knowing where it was read.
 *
 * @example
 * letter().pipe(mapSpan((char, span) => char + span.start.column), many()).parseOrThrow("ab"); // => ["a1", "b2"]
 */
export function mapSpan<A, B>(
  fn: (value: A, span: Span) => B,
  options: SpanOptions = {},
): ValueOperator<A, B> {
  demandFunction(fn, "mapSpan");
  demandOptionsOrIndex(options, "mapSpan");
  const { trim } = options;
  return (parser) => spanned(asParser(parser), fn, trim);
}

/**
 * Changes the value, knowing the offsets that it was read from. Unlike `mapSpan`, it makes no object
 * and counts no line.
 *
 * @example
 * letter().pipe(mapOffsets((char, from, to) => [char, from, to]), many()).parseOrThrow("ab"); // => [["a", 0, 1], ["b", 1, 2]]
 */
export function mapOffsets<A, B>(
  fn: (value: A, from: number, to: number) => B,
  options: SpanOptions = {},
): ValueOperator<A, B> {
  demandFunction(fn, "mapOffsets");
  demandOptionsOrIndex(options, "mapOffsets");
  const { trim } = options;
  return (parser) => withOffsets(asParser(parser), fn, trim);
}

/**
 * Yields `{ value, start, end }`, and `source` if the run has one.
 *
 * @example
 * integer().pipe(mark()).parseOrThrow("42").end; // => { offset: 2, line: 1, column: 3 }
 * integer().pipe(lexeme(trivia()), mark({ trim: true })).parseOrThrow("42  ").end.offset; // => 2
 */
export function mark(
  this: NotAStep,
  options: SpanOptions = {},
): <T, I>(parser: Parser<T, I>) => Parser<Marked<T>, I> {
  demandOperatorOptions(options, "mark");
  const { trim } = options;
  const marked = (value: unknown, { start, end, source }: Span): Marked<unknown> =>
    source ? { value, start, end, source } : { value, start, end };
  return (parser) => undoable(spanned(asParser(parser), marked, trim), { type: "mark" });
}

/**
 * Yields `{ name, value, start, end }`, and `source` if the run has one: a node of a syntax tree.
 *
 * @example
 * integer().pipe(node("Number")).parseOrThrow("42").name; // => "Number"
 */
export function node<Name extends string>(
  name: Name,
  options: SpanOptions = {},
): <T, I>(parser: Parser<T, I>) => Parser<NamedNode<Name, T>, I> {
  demandString(name, "node");
  demandOptionsOrIndex(options, "node");
  const { trim } = options;
  const named = (value: unknown, { start, end, source }: Span): NamedNode<Name, unknown> =>
    source ? { name, value, start, end, source } : { name, value, start, end };
  return (parser) => undoable(spanned(asParser(parser), named, trim), { type: "mark", name });
}
