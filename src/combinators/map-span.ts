import { demandFunction, demandString } from "../core/arguments.js";
import { transform } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { Span } from "../core/results.js";
import type { NotAStep, Parser, ValueOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

/** A value with its place in the input. */
export interface Marked<T> extends Span {
  value: T;
}

/** A value with a name and its place in the input. */
export interface NamedNode<Name extends string, T> extends Marked<T> {
  name: Name;
}

/**
 * Changes the value, knowing where it was read.
 *
 * @example
 * letter().pipe(mapSpan((char, span) => char + span.start.column), many()).parseOrThrow("ab"); // => ["a1", "b2"]
 */
export function mapSpan<A, B>(fn: (value: A, span: Span) => B): ValueOperator<A, B> {
  demandFunction(fn, "mapSpan");
  return (parser) => transform(asParser(parser), "span", fn);
}

/**
 * Yields `{ value, start, end }`, and `source` if the run has one.
 *
 * @example
 * integer().pipe(mark()).parseOrThrow("42").end; // => { offset: 2, line: 1, column: 3 }
 */
export function mark(this: NotAStep): <T, I>(parser: Parser<T, I>) => Parser<Marked<T>, I>;
export function mark(given?: unknown): <T, I>(parser: Parser<T, I>) => Parser<Marked<T>, I> {
  refuseUncalled(given, "mark");
  return (parser) =>
    transform(asParser(parser), "span", (value: unknown, { start, end, source }: Span) =>
      source ? { value, start, end, source } : { value, start, end },
    );
}

/**
 * Yields `{ name, value, start, end }`, and `source` if the run has one: a node of a syntax tree.
 *
 * @example
 * integer().pipe(node("Number")).parseOrThrow("42").name; // => "Number"
 */
export function node<Name extends string>(
  name: Name,
): <T, I>(parser: Parser<T, I>) => Parser<NamedNode<Name, T>, I> {
  demandString(name, "node");
  return (parser) =>
    transform(asParser(parser), "span", (value: unknown, { start, end, source }: Span) =>
      source ? { name, value, start, end, source } : { name, value, start, end },
    );
}
