import { demandFunction, demandSynchronous } from "../core/arguments.js";
import type { Reject, Rejection } from "../core/kinds/transform/check.js";
import { mapped, undoable } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { ValueOperator } from "../core/types.js";

/** A list that is not empty, as a plain one: the writer checks its length. */
type AnyLength<A> = A extends readonly (infer Item)[]
  ? number extends A["length"]
    ? Item[]
    : never
  : never;

/**
 * Changes the value as `map(forward)` does, and lets `writer` change it back. In a choice, `backward`
 * may be handed another alternative's value, which it refuses by throwing or by returning `reject(…)`.
 *
 * @example
 * regexp(/\d+/).pipe(mapBoth(Number, String), writer())(12); // => "12"
 */
export function mapBoth<A, B>(
  forward: (value: A) => B,
  backward: (value: B, reject: Reject) => NoInfer<A | AnyLength<A>> | Rejection,
): ValueOperator<A, B> {
  demandFunction(forward, "mapBoth");
  demandSynchronous(backward, "mapBoth");
  return (parser) => undoable(mapped(asParser(parser), forward), { type: "both", backward });
}
