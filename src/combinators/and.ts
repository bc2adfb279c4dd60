import { sequence } from "../core/kinds/sequence/sequence.js";
import { tupleOf } from "../core/kinds/sequence/tuple.js";
import { spread, undoable } from "../core/kinds/transform/transform.js";
import type { SequenceNode } from "../core/node.js";
import { asParser } from "../core/parser.js";
import type {
  InputOf,
  Joinable,
  NotAStep,
  OneKind,
  Parser,
  Part,
  PartValues,
} from "../core/types.js";

/**
 * Matches this parser and then the parts, and yields a tuple of their values.
 *
 * @example
 * letter().pipe(and(ignore("="), integer())).parseOrThrow("x=1"); // => ["x", 1]
 */
export function and<const Parts extends readonly Part[]>(
  this: NotAStep,
  ...parts: Parts & OneKind<InputOf<Parts[number]>>
): <T, I>(
  parser: Joinable<T, I, InputOf<Parts[number]>>,
) => Parser<[T, ...PartValues<Parts>], I & InputOf<Parts[number]>> {
  const { children, kept } = tupleOf(parts).node as SequenceNode;
  return (parser) => sequence([asParser(parser), ...children], [true, ...kept], "tuple");
}

/**
 * Matches this parser, whose value is a tuple, and adds the values of the parts to its end.
 *
 * @example
 * seq("a", "b").pipe(append("c")).parseOrThrow("abc"); // => ["a", "b", "c"]
 */
export function append<const Parts extends readonly Part[]>(
  this: NotAStep,
  ...parts: Parts & OneKind<InputOf<Parts[number]>>
): <T extends readonly unknown[], I>(
  parser: Joinable<T, I, InputOf<Parts[number]>>,
) => Parser<[...T, ...PartValues<Parts>], I & InputOf<Parts[number]>> {
  const tail = tupleOf(parts);
  const count = (tail.node as SequenceNode).kept.filter(Boolean).length;
  const appended = (first: unknown[], second: unknown[]): unknown[] => [...first, ...second];
  return (parser) => {
    const pair = sequence([asParser(parser), tail], [true, true], "tuple");
    return undoable(spread(pair, appended), { type: "append", count });
  };
}
