import { demand } from "../../core/errors.js";
import { tagged } from "./kind.js";
import type { CoreParser } from "../../core/node.js";
import { asParser, isParser } from "../../core/parser.js";
import { toParser } from "../../core/to-parser.js";
import type {
  AnyParserLike,
  InputOf,
  Joinable,
  OneKind,
  Parser,
  ValueOf,
} from "../../core/types.js";

/** The parsers of `dispatch`, by tag. An entry that is `undefined` is no case. */
export type Cases<Self = Record<PropertyKey, unknown>> =
  | ReadonlyMap<unknown, AnyParserLike | undefined>
  | readonly (AnyParserLike | undefined)[]
  | (object & { readonly [Tag in keyof Self]: AnyParserLike | undefined });

/** Any one of the parsers in some `Cases`. */
export type CaseOf<C> = Exclude<
  C extends ReadonlyMap<unknown, infer P> ? P : C extends readonly (infer P)[] ? P : C[keyof C],
  undefined
>;

/** The tags that can pick from some `Cases`: a `Map` takes any, and the others what can be a key. */
export type TagOf<C> =
  C extends ReadonlyMap<unknown, unknown>
    ? unknown
    : PropertyKey | bigint | boolean | null | undefined;

/** A tag as the name of a property. An object stays as it is, and so matches nothing. */
function asPropertyKey(tag: unknown): unknown {
  return typeof tag === "string" || typeof tag === "symbol" || Object(tag) === tag
    ? tag
    : String(tag);
}

function ownEntries(record: object): [unknown, unknown][] {
  return Reflect.ownKeys(record)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(record, key))
    .map((key) => [key, Reflect.get(record, key)]);
}

/**
 * Runs the parser that this parser's value picks from a record, an array or a `Map`. A value with no
 * case goes to `otherwise`, or is rejected.
 *
 * @example
 * const value = letter().pipe(dispatch({ n: integer(), s: quoted() }));
 * value.parseOrThrow("n12"); // => 12
 * value.parseOrThrow("x12"); // throws ParseError: 1:1: unknown tag "x"
 */
export function dispatch<const C extends Cases<C>>(
  cases: C & OneKind<InputOf<CaseOf<C>>>,
): <I>(
  parser: Joinable<TagOf<C>, I, InputOf<CaseOf<C>>>,
) => Parser<ValueOf<CaseOf<C>>, I & InputOf<CaseOf<C>>>;
/** Runs the parser that this parser's value picks, or `otherwise` if it picks none. */
export function dispatch<const C extends Cases<C>, Otherwise extends AnyParserLike>(
  cases: C & OneKind<InputOf<CaseOf<C> | Otherwise>>,
  otherwise: Otherwise,
): <I>(
  parser: Joinable<TagOf<C>, I, InputOf<CaseOf<C> | Otherwise>>,
) => Parser<ValueOf<CaseOf<C> | Otherwise>, I & InputOf<CaseOf<C> | Otherwise>>;
export function dispatch(cases: object, otherwise?: unknown): (parser: never) => unknown {
  demand(
    typeof cases === "object" && cases && !isParser(cases),
    "dispatch needs a record, an array or a Map of parsers",
  );
  // `instanceof` would refuse a Map from another realm.
  const isMap = Reflect.get(cases, Symbol.toStringTag) === "Map";
  const parsers = new Map<unknown, CoreParser>();
  for (const [tag, body] of isMap ? (cases as Map<unknown, unknown>) : ownEntries(cases))
    if (body !== undefined) parsers.set(tag, toParser(body));
  const keyOf = isMap ? (tag: unknown): unknown => tag : asPropertyKey;
  const fallback = otherwise === undefined ? undefined : toParser(otherwise);
  return (parser) => tagged(asParser(parser), parsers, keyOf, fallback);
}
