import { expecting } from "../core/failure.js";
import { lookAhead, lookAway } from "../core/kinds/look.js";
import { pick } from "../core/kinds/sequence/sequence.js";
import { asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, KeepOperator, NotAStep } from "../core/types.js";

/**
 * Keeps the value if another parser matches next, and leaves that unread.
 *
 * @example
 * letter().pipe(followedBy("(")).parse("f(", { prefix: true }); // => { ok: true, value: "f", end: 1 }
 */
export function followedBy<P extends AnyParserLike>(
  this: NotAStep,
  follower: P,
): KeepOperator<InputOf<P>> {
  const after = lookAhead(toParser(follower));
  return (parser) => pick([asParser(parser), after], 0);
}

/**
 * Keeps the value unless another parser matches next.
 *
 * @example
 * string("=").pipe(notFollowedBy("=")).parse("==", { prefix: true }).ok; // => false
 */
export function notFollowedBy<P extends AnyParserLike>(
  this: NotAStep,
  follower: P,
): KeepOperator<InputOf<P>> {
  const after = lookAway(toParser(follower), expecting());
  return (parser) => pick([asParser(parser), after], 0);
}
