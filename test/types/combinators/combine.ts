import { alt, integer, letter, seq, type Parser, type ValueOperator } from "pipeparse";
import { append, combine, map } from "pipeparse/combinators";
import { check } from "../support.js";

const alike = alt(seq(letter(), "!"), seq(integer(), "!"));
check(alike.pipe(combine((a, b) => ({ a, b })))).yields<{ a: string | number; b: "!" }>(true);
check(alike.pipe(combine((a) => a))).yields<string | number>(true);
check(alike.pipe(combine((...all) => all))).yields<[string, "!"] | [number, "!"]>(true);
check(alike.pipe(combine((a: string | number, b) => b))).yields<"!">(true);
// @ts-expect-error: it may be a number
alike.pipe(combine((a: string) => a));
// @ts-expect-error: it may be a number
alike.pipe(combine((a) => a.length));
// @ts-expect-error: no tuple has a third value
alike.pipe(combine((a, b, c) => c));

declare const tagged: Parser<["n", number] | ["s", string], Uint8Array>;
check(tagged.pipe(combine((tag, value) => (tag === "n" ? value : 0)))).yields<number, Uint8Array>(
  true,
);

declare const frozen: Parser<readonly [string, "!"] | readonly [number, "?"]>;
check(frozen.pipe(combine((a, b) => ({ a, b })))).yields<{ a: string | number; b: "!" | "?" }>(
  true,
);

declare const uneven: Parser<[string] | readonly [number, boolean, Date]>;
check(uneven.pipe(combine((a) => a))).yields<string | number>(true);
check(uneven.pipe(combine((a, b) => b))).yields<boolean | undefined>(true);
check(uneven.pipe(combine((a, b, c) => c))).yields<Date | undefined>(true);
check(uneven.pipe(combine((a, b = false) => b))).yields<boolean>(true);
// @ts-expect-error: the second value may be missing
uneven.pipe(combine((a: string | number, b: boolean) => b));
// @ts-expect-error: no tuple has a fourth value
uneven.pipe(combine((a, b, c, d) => d));

declare const open: Parser<[string, number?]>;
check(open.pipe(combine((a, b) => b))).yields<number | undefined>(true);

declare const lists: Parser<string[] | number[]>;
check(lists.pipe(combine((...all) => all))).yields<string[] | number[]>(true);
// @ts-expect-error: a list may be empty
lists.pipe(combine((a) => a));

declare const maybe: Parser<[string] | undefined>;
// @ts-expect-error: it may be no tuple
maybe.pipe(combine((a) => a));

// The other operators that meet tuples.
check(frozen.pipe(append("x"))).yields<[string, "!", "x"] | [number, "?", "x"]>(true);
check(uneven.pipe(map(([, b]) => b))).yields<boolean | undefined>(true);
check(
  alike.pipe(
    append("x"),
    combine((a, b, c) => a),
  ),
).yields<string | number>(true);

// Type arguments, and generic helpers.
check(alike.pipe(combine<[string | number], 1>(() => 1))).yields<1>(true);
check(frozen.pipe(combine<readonly [unknown, string], string>((a, b) => b))).yields<string>(true);
export const applied = <A extends readonly unknown[], B>(p: Parser<A>, fn: (...a: A) => B) =>
  p.pipe(combine(fn));
export const explicit = <A extends unknown[], B>(p: Parser<Readonly<A>>, fn: (...a: A) => B) =>
  p.pipe(combine<A, B>(fn));
export const stated = <A extends unknown[], B>(fn: (...a: A) => B): ValueOperator<A, B> =>
  combine(fn);
export const inferred = <A extends unknown[], B>(fn: (...a: A) => B) => combine(fn);
export const pair = <X, Y>() => combine((x: X, y: Y) => ({ x, y }));
export const either = <X, Y>(p: Parser<[X, 1] | [Y, 2]>): Parser<X | Y> =>
  p.pipe(combine((a) => a));
