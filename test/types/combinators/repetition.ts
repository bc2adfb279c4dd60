import type { Parser } from "pipeparse";
import {
  fold,
  many,
  many1,
  manyTill,
  sepBy,
  sepBy1,
  times,
  type SepByOptions,
} from "pipeparse/combinators";
import { expectType } from "ts-expect";
import { check, count, flag, num, str, untyped } from "../support.js";

type Some = [number, ...number[]];
check(num.pipe(many())).yields<number[]>(true);
check(num.pipe(many({ max: 2 }))).yields<number[]>(true);
check(num.pipe(many({ min: 0 }))).yields<number[]>(true);
check(num.pipe(many({ min: 2 }))).yields<Some>(true);
check(num.pipe(many({ min: count }))).yields<number[]>(true);
check(num.pipe(many({ min: untyped }))).yields<number[]>(true);
check(num.pipe(many({ min: flag ? 0 : 1 }))).yields<number[]>(true);
check(num.pipe(many({ min: flag ? 1 : undefined }))).yields<number[]>(true);
check(num.pipe(many(flag ? { min: 1 } : {}))).yields<number[]>(true);
check(num.pipe(many1())).yields<Some>(true);
check(num.pipe(times(0))).yields<number[]>(true);
check(num.pipe(times(3))).yields<Some>(true);
check(num.pipe(times(count))).yields<number[]>(true);
check(num.pipe(times(BigInt(count)))).yields<number[]>(true);
check(num.pipe(times(untyped))).yields<number[]>(true);
// @ts-expect-error: it may be empty
expectType<Parser<Some>>(num.pipe(many()));
// @ts-expect-error: a misspelt option
many({ min: 1, mx: 2 });

type Kept<Items> = { items: Items; separators: ","[] };
declare const options: SepByOptions;
check(num.pipe(sepBy(","))).yields<number[]>(true);
check(num.pipe(sepBy(",", { trailing: flag, max: 2 }))).yields<number[]>(true);
check(num.pipe(sepBy(",", { min: 1 }))).yields<Some>(true);
check(num.pipe(sepBy(",", { min: count }))).yields<number[]>(true);
check(num.pipe(sepBy(",", { min: untyped }))).yields<number[]>(true);
check(num.pipe(sepBy(",", { keepSeparators: false }))).yields<number[]>(true);
check(num.pipe(sepBy(",", { keepSeparators: true }))).yields<Kept<number[]>>(true);
check(num.pipe(sepBy(",", { keepSeparators: true, min: 1 }))).yields<Kept<Some>>(true);
check(num.pipe(sepBy(",", { keepSeparators: flag }))).yields<number[] | Kept<number[]>>(true);
check(num.pipe(sepBy(",", { keepSeparators: untyped }))).yields<number[] | Kept<number[]>>(true);
check(num.pipe(sepBy(",", options))).yields<number[] | Kept<number[]>>(true);
check(num.pipe(sepBy(",", untyped))).yields<number[] | Kept<number[]>>(true);
check(num.pipe(sepBy1(","))).yields<Some>(true);
check(num.pipe(sepBy1(",", { keepSeparators: false }))).yields<Some>(true);
check(num.pipe(sepBy1(",", { keepSeparators: true }))).yields<Kept<Some>>(true);
check(num.pipe(sepBy1(",", { keepSeparators: flag }))).yields<Some | Kept<Some>>(true);
check(num.pipe(sepBy1(",", { keepSeparators: untyped }))).yields<Some | Kept<Some>>(true);
// @ts-expect-error: it may be empty
expectType<Parser<Some>>(num.pipe(sepBy(",")));
// @ts-expect-error: only the option keeps them
expectType<Parser<Kept<number[]>>>(num.pipe(sepBy(",")));

check(num.pipe(manyTill(";"))).yields<number[]>(true);
check(
  str.pipe(
    fold(
      () => 0,
      (sum, item) => sum + item.length,
    ),
  ),
).yields<number>(true);
check(
  str.pipe(
    fold(
      () => new Set<string>(),
      (all, item) => all.add(item),
    ),
  ),
).yields<Set<string>>(true);
check(
  str.pipe(
    fold(
      () => false,
      (seen, item) => seen || !item,
    ),
  ),
).yields<boolean>(true);
