import { digit, integer, regexp, seq, seqObj, succeed, trivia, variable } from "pipeparse";
import { bits, bitwise, takeBytes, uint, withChecksum, type Bits } from "pipeparse/binary";
import {
  infixLeft,
  many,
  many1,
  mapBoth,
  postfix,
  prefix,
  store,
  times,
  writtenAs,
} from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { writer, type WriteError } from "pipeparse/write";
import { check, flag, num, octet, str } from "./support.js";

type NewBytes = ReturnType<typeof Uint8Array.of>;

check(num.pipe(many(), writer())).is<(value: number[]) => string>(true);
check(seqObj(["a", octet]).pipe(writer({ verify: flag }))).is<(value: { a: number }) => NewBytes>(
  true,
);
check(seq(octet, uint(64)).pipe(writer())).is<(value: [number, bigint]) => NewBytes>(true);
check(succeed(1).pipe(writer())).is<(value: 1) => string>(true);
declare const error: WriteError;
check(error.path).is<readonly (string | number)[]>(true);

// @ts-expect-error: the value is the parser's
num.pipe(writer())("1");
// @ts-expect-error: tokens are not written
anyItem<Date>().pipe(writer());
// @ts-expect-error: it makes an operator
num.pipe(writer);

check(str.pipe(mapBoth(Number, String))).yields<number>(true);
check(
  octet.pipe(
    mapBoth(
      (code) => code > 0,
      (on, reject) => (on ? 1 : reject("off")),
    ),
  ),
).yields<boolean, Uint8Array>(true);
check(
  seq(num, str).pipe(
    mapBoth(
      ([n, s]) => ({ n, s }),
      ({ n, s }) => [n, s],
    ),
  ),
).yields<{ n: number; s: string }>(true);
check(
  digit().pipe(
    many1(),
    mapBoth(
      (all) => all.join(""),
      (text) => [...text],
    ),
  ),
).yields<string>(true);
// prettier-ignore
// @ts-expect-error: backward gives what forward takes
num.pipe(mapBoth((n) => n > 0, () => "1"));

check(octet.pipe(writtenAs(0))).yields<number, Uint8Array>(true);
check(regexp(/ */).pipe(writtenAs(" "))).yields<string>(true);
check(trivia().pipe(writtenAs(" "))).yields<undefined>(true);
// @ts-expect-error: it is a value of the parser
integer().pipe(writtenAs("0"));

type Tree = number | { left: Tree; right: Tree };
infixLeft("+", (left: Tree, _, right): Tree => ({ left, right }), {
  split: (tree) => (typeof tree === "object" ? [tree.left, "+", tree.right] : undefined),
});
prefix("-", (_, n: number) => -n, { split: (n) => (n < 0 ? ["-", -n] : undefined) });
// @ts-expect-error: the operand comes first
postfix("!", (n: number) => n, { split: (n) => ["!", n] });

check(octet.pipe(withChecksum(uint(8), (bytes) => bytes.length))).yields<number, Uint8Array>(true);
check(octet.pipe(withChecksum(takeBytes(2), (bytes) => bytes))).yields<number, Uint8Array>(true);
// @ts-expect-error: the sum is a bigint
withChecksum(uint(64), () => 1);

const width = variable(0);
check(bits(3)).yields<number, Bits>(true);
check(bits(width.get(), { bigint: true })).yields<bigint, Bits>(true);
check(bits(3, { bigint: flag })).yields<number | bigint, Bits>(true);
check(bits(3).pipe(store(width), times(bits(2)), bitwise())).yields<number[], Uint8Array>(true);
// @ts-expect-error: bits need bitwise
bits(8).parse(new Uint8Array(1));
// @ts-expect-error: bits need bitwise
seq(octet, bits(8));
// @ts-expect-error: bits need bitwise
bits(8).pipe(writer());
// @ts-expect-error: bytes are not bits
octet.pipe(bitwise());
