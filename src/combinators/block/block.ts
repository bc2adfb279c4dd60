import { alignedLine } from "./aligned.js";
import { indentedBlock } from "./indented.js";
import type { CoreParser } from "../../core/node.js";
import { asParser } from "../../core/parser.js";
import { toParser } from "../../core/to-parser.js";
import type { NotAStep, Parser, ParserLike } from "../../core/types.js";
import { demandOperatorOptions } from "../../core/uncalled.js";

/** The options of `block` and `aligned`. */
export interface BlockOptions {
  /** Matches one whole comment, such as the pattern `#.*`. A line with only a comment is blank. */
  comment?: ParserLike | undefined;
  /** For `block`: its first item may follow on the current line, and then its column is the block's. */
  inline?: boolean | undefined;
}

function commentOf({ comment }: BlockOptions): CoreParser | undefined {
  return comment === undefined ? undefined : toParser(comment);
}

/**
 * Reads one or more of this item, each first on its line, at one indentation deeper than the
 * enclosing block's. Items leave their line break unread.
 *
 * @example
 * const section = seq(letter(), ignore(":"), integer().pipe(block()));
 * section.pipe(block()).parseOrThrow("a:\n  1\n  2\nb:\n  3\n"); // => [["a", [1, 2]], ["b", [3]]]
 */
export function block(
  this: NotAStep,
  options: BlockOptions = {},
): <T>(item: Parser<T>) => Parser<[T, ...T[]]> {
  demandOperatorOptions(options, "block");
  const comment = commentOf(options);
  return (item) => indentedBlock(asParser(item), comment, options.inline);
}

/**
 * Reads this parser first on the next line, if that is indented like the innermost open block. It
 * lets an item go on with a clause such as `else`.
 *
 * @example
 * const choice = seq("if", string("else").pipe(aligned(), optional()));
 * choice.pipe(block()).parseOrThrow("if\nelse\nif"); // => [["if", "else"], ["if", undefined]]
 */
export function aligned(
  this: NotAStep,
  options: Omit<BlockOptions, "inline"> = {},
): <T>(parser: Parser<T>) => Parser<T> {
  demandOperatorOptions(options, "aligned");
  const comment = commentOf(options);
  return (parser) => alignedLine(asParser(parser), comment);
}
