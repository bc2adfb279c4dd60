import {
  digit,
  integer,
  letter,
  quoted,
  seqObj,
  succeed,
  take,
  variable,
  type Parser,
} from "pipeparse";
import {
  align,
  ascii,
  atOffset,
  bitSeq,
  cstring,
  encoded,
  lengthPrefixed,
  origin,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import { chain, dispatch, store, times, to } from "pipeparse/combinators";
import { check, num, octet, str } from "./support.js";

const size = variable(0);

check(take(num)).yields<string>(true);
check(take(size.get())).yields<string>(true);
check(num.pipe(chain(take))).yields<string>(true);
check(takeBytes(uint(64))).yields<Uint8Array, Uint8Array>(true);
check(octet.pipe(chain(takeBytes))).yields<Uint8Array, Uint8Array>(true);
check(octet.pipe(chain(encoded))).yields<string, Uint8Array>(true);
check(str.pipe(times(num))).yields<string[]>(true);
check(str.pipe(times(2))).yields<[string, ...string[]]>(true);
check(octet.pipe(times(size.get()))).yields<number[], Uint8Array>(true);
check(succeed(1).pipe(times(octet))).yields<1[], Uint8Array>(true);
// @ts-expect-error -- a count is a number
take(digit());
// @ts-expect-error -- a count of bytes is read from bytes
takeBytes(num);
// @ts-expect-error -- the count and the item read the same input
str.pipe(times(octet));

check(octet.pipe(store(size))).yields<number, Uint8Array>(true);
check(str.pipe(to(1), store(size))).yields<1>(true);
// @ts-expect-error -- the variable holds numbers
str.pipe(store(size));

check(octet.pipe(dispatch({ 1: uint(32), 2: cstring() }))).yields<number | string, Uint8Array>(
  true,
);
check(octet.pipe(dispatch([uint(64), undefined, succeed(null)]))).yields<bigint | null, Uint8Array>(
  true,
);
check(octet.pipe(dispatch(new Map([[1, cstring()]]), uint(8)))).yields<number | string, Uint8Array>(
  true,
);
check(letter().pipe(dispatch({ a: "x", n: integer() }, /y/))).yields<string | number>(true);
check(letter().pipe(dispatch({ a: "x", b: "y" }))).yields<"x" | "y">(true);
check(size.get().pipe(dispatch({ 0: octet }))).yields<number, Uint8Array>(true);
check(octet.pipe(dispatch({ 0: succeed("a") }))).yields<"a", Uint8Array>(true);
interface Bodies {
  n: Parser<number>;
  s: Parser<string>;
}
declare const bodies: Bodies;
declare const table: Record<number, Parser<Date, Uint8Array>>;
check(letter().pipe(dispatch(bodies))).yields<number | string>(true);
check(octet.pipe(dispatch(table))).yields<Date, Uint8Array>(true);
// @ts-expect-error -- the tag and the cases read the same input
octet.pipe(dispatch({ 1: quoted() }));
// @ts-expect-error -- so do the cases
dispatch({ 1: octet, 2: str });
// @ts-expect-error -- a case is a parser
dispatch({ 1: 2 });
// @ts-expect-error -- bytes cannot be a key
takeBytes(4).pipe(dispatch({ IHDR: octet }));

check(cstring().pipe(atOffset(uint(32)), origin(), lengthPrefixed(4))).yields<string, Uint8Array>(
  true,
);
check(succeed(1).pipe(atOffset(-1))).yields<1, Uint8Array>(true);
check(align(4)).yields<undefined, Uint8Array>(true);
// @ts-expect-error -- offsets count bytes
str.pipe(atOffset(0));
// @ts-expect-error -- it makes an operator
octet.pipe(origin);

check(ascii(integer())).yields<number, Uint8Array>(true);
check(ascii("GET")).yields<"GET", Uint8Array>(true);
check(ascii(/\w+/)).yields<string, Uint8Array>(true);
// @ts-expect-error -- it reads bytes already
ascii(octet);

check(varint({ signed: true, bits: 32 })).yields<number, Uint8Array>(true);
check(varint({ signed: true, bits: 64, bigint: true })).yields<bigint, Uint8Array>(true);
check(bitSeq([4, 4], { endian: "le", lowFirst: true })).yields<[number, number], Uint8Array>(true);

check(
  seqObj(
    uint(16).pipe(store(size)),
    ["tags", encoded(uint(8)).pipe(times(uint(8)))],
    ["name", encoded(size.get())],
    ["body", uint(8).pipe(dispatch({ 1: uint(32), 2: cstring().pipe(atOffset(uint(32))) }))],
  ),
).yields<{ tags: string[]; name: string; body: number | string }, Uint8Array>(true);
