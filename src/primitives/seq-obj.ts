import { demand } from "../core/errors.js";
import { objectSequence } from "../core/kinds/sequence/object.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, OneKind, Parser, ValueOf } from "../core/types.js";

type Field = readonly [key: string, parser: AnyParserLike];

type ParserIn<Part> = Part extends Field ? Part[1] : Part;

/**
 * Matches the parts in order, and yields an object of those given as `[key, parser]`.
 *
 * @example
 * seqObj(["x", integer()], ",", ["y", integer()]).parseOrThrow("1,2"); // => { x: 1, y: 2 }
 */
export function seqObj<const Parts extends readonly (Field | AnyParserLike)[]>(
  // On `parts`, this check would stop a generic caller's fields from being read as tuples.
  this: OneKind<InputOf<ParserIn<Parts[number]>>>,
  ...parts: Parts
): Parser<
  { [F in Extract<Parts[number], Field> as F[0]]: ValueOf<F[1]> },
  InputOf<ParserIn<Parts[number]>>
> {
  const isField = (part: Field | AnyParserLike): part is Field => Array.isArray(part);
  const all: readonly (Field | AnyParserLike)[] = parts;
  const keys = all.filter(isField).map(([key]) => key);
  demand(
    keys.every((key) => typeof key === "string"),
    "seqObj needs strings as keys",
  );
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  demand(repeated === undefined, `seqObj has the key ${repeated} twice`);
  return objectSequence(
    all.map((part) => toParser(isField(part) ? part[1] : part)),
    all.map(isField),
    keys,
  );
}
