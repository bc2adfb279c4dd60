import type { Pipeable } from "./pipe-overloads.js";
import type { ParseOptions, ParseResult, PrefixResult } from "./results.js";

/**
 * An immutable parser that reads an `I` and yields a `T`. `I` is `string`, `Uint8Array`, a readonly
 * array, or `unknown` for a parser that suits any input.
 */
export interface Parser<out T, in I = string> extends Pipeable<Parser<T, I>> {
  /** Parses the whole input. Bad input gives a failure, never an exception. */
  parse<const Options extends ParseOptions = { prefix: false }>(
    input: I,
    options?: KnownOptions<Options, ParseOptions>,
  ): ByFlag<OptionOf<Options, "prefix">, PrefixResult<T>, ParseResult<T>>;
  /** Parses the whole input and gives its value, or throws a `ParseError`. */
  parseOrThrow(input: I, options?: ParseOptions): T;
  /** Lets `yield*` run this parser inside `generate`. */
  [Symbol.iterator](): Iterator<Parser<T, I>, T, unknown>;
}

/** A function from one parser to another: a step for `pipe`. */
export type Operator<A, B, I = string> = (parser: Parser<A, I>) => Parser<B, I>;

/** A parser, or a string or `RegExp` that stands for one. */
export type ParserLike<T = unknown, I = string> =
  Parser<T, I> | ([I] extends [string] ? (string extends T ? string | RegExp : T & string) : never);

/** A `ParserLike` of any value and any kind of input. */
export type AnyParserLike = Parser<unknown, never> | string | RegExp;

/** A part of a sequence whose value is left out; made by `ignore`. */
export interface Ignored<in I = string> {
  readonly ignored: Parser<unknown, I>;
}

/** The value that a parser, string or `RegExp` yields. */
export type ValueOf<P> = P extends string
  ? P
  : P extends RegExp
    ? string
    : P extends Parser<infer T, never>
      ? T
      : never;

/** The input that a parser, string or `RegExp` reads; for a union, the input that suits them all. */
export type InputOf<P> = (
  P extends string | RegExp
    ? (input: string) => void
    : P extends Parser<unknown, infer I> | Ignored<infer I>
      ? (input: I) => void
      : never
) extends (input: infer All) => void
  ? All
  : never;

/** An operator that changes the value, and suits any kind of input. */
export type ValueOperator<A, B> = <I>(parser: Parser<A, I>) => Parser<B, I>;

/** An operator that keeps both the value's type and the input's. */
export type SameOperator = <T, I>(parser: Parser<T, I>) => Parser<T, I>;

/** A parser of `T` that can be combined with parsers that read `Other`. */
export type Joinable<T, I, Other> = Parser<T, I> & OneKind<I & Other>;

/** An operator that keeps the value, and adds parsers that read `Other`. */
export type KeepOperator<Other> = <T, I>(parser: Joinable<T, I, Other>) => Parser<T, I & Other>;

/**
 * The `this` of a function that makes a parser or an operator. Every call suits it, but the `this`
 * of a step does not, so `pipe(letter)` and `pipe(many)` do not compile.
 */
export type NotAStep = void | null | object;

/** The input of parsers of bits. Only `bitwise` supplies it. */
export interface Bits {
  readonly "a parser of bits must be inside bitwise()": true;
}

/** Nothing is assignable to this, so its name is the compiler's message. */
export interface CannotMixKindsOfInput {
  readonly "text, bytes and tokens need parsers of their own, joined by reparse": true;
}

/**
 * No constraint, unless `I` demands two kinds of input at once. While `I` is still a type
 * parameter, the compiler checks against the intersection of all three entries. The `any` makes
 * that pass, which keeps generic helpers and `pipe(many(), between("(", ")"))` legal. No known `I`
 * may pick that entry, or any argument at all would be accepted.
 */
export type OneKind<I> = {
  one: unknown;
  mixed: CannotMixKindsOfInput;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  undecided: any;
}[unknown extends I
  ? "one"
  : [I] extends [never]
    ? "one"
    : [I] extends [
          | (string & (Uint8Array | readonly unknown[]))
          | (Uint8Array & readonly unknown[])
          | (Bits & (string | Uint8Array | readonly unknown[])),
        ]
      ? "mixed"
      : unknown extends I
        ? "undecided"
        : "one"];

/** Any value. As a constraint, its literals keep literal types at any depth, with nothing readonly. */
export type Constant =
  | ""
  | 0
  | 0n
  | boolean
  | null
  | undefined
  | Constant[]
  | { [key: string]: Constant }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  | {};

/** `S`, or `string` for `any`. The `Extract` keeps it assignable to `S` in a generic helper. */
export type TextOf<S extends string> = unknown extends S ? Extract<string, S> : S;

/** An array, known not to be empty when `Min` is a literal above 0. */
export type Repeated<T, Min> = 0 extends Min ? T[] : [Min] extends [number] ? [T, ...T[]] : T[];

/** Options as they were written. A misspelt one is checked against `Known`, for the usual error. */
export type KnownOptions<Given, Known> = keyof Given extends keyof Known ? Given : Known;

/** The type of one option, with `undefined` if it may be absent. */
export type OptionOf<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

/** The type that a flag picks, or both where the flag is not known. */
export type ByFlag<Flag, On, Off> = Flag extends true ? On : Off;

/** An operator that keeps the value's type, which must be an `A`. */
export type CheckOperator<A> = <T, I>(parser: Parser<T, I> & Parser<A, never>) => Parser<T, I>;

/** An argument of `seq`, `and` or `append`. */
export type Part = AnyParserLike | Ignored<never>;

/** The tuple of the values of `Parts`, without the ignored ones. */
export type PartValues<Parts, Done extends unknown[] = []> = Parts extends readonly []
  ? Done
  : Parts extends readonly [infer First, ...infer Rest]
    ? PartValues<
        Rest,
        [First] extends [Ignored<never>]
          ? Done
          : [...Done, ValueOf<First>] | (First extends Ignored<never> ? Done : never)
      >
    : Parts extends readonly [...infer Rest, infer Last]
      ? [...PartValues<Rest, Done>, ...PartValues<[Last]>]
      : Parts extends readonly (infer Each)[]
        ? [...Done, ...ValueOf<Each>[]]
        : never;
