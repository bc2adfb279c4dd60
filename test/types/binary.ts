import { alt, digit, seq, seqObj, type Parser } from "pipeparse";
import {
  anyByte,
  bitSeq,
  bitSeqObj,
  byte,
  bytes,
  cstring,
  encoded,
  float,
  int,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
  varint,
  type Endian,
  type IntegerBits,
} from "pipeparse/binary";
import { and, between, chain, many, next, or, reparse, sepBy, skip } from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { expectType, type TypeEqual } from "ts-expect";

type Binary<T> = Parser<T, Uint8Array>;
declare const flag: boolean;
declare const anything: any;
declare const width: 32 | 64;
declare const widths: number[];

const parsers = {
  byte: byte(0x2a),
  bytes: bytes("PNG"),
  byteList: bytes([1, 2]),
  anyByte: anyByte(),
  takeBytes: takeBytes(2n),
  restBytes: restBytes(),
  uint: uint(48),
  uint64: uint(64, "le"),
  uintEither: uint(width),
  uintAny: uint(anything),
  int: int(8),
  int64: int(64),
  float: float(width),
  varint: varint(),
  varintBig: varint({ bigint: true }),
  varintEither: varint({ bigint: flag }),
  varintAny: varint({ bigint: anything }),
  encoded: encoded(2, "latin1"),
  cstring: cstring(),
  bitSeq: bitSeq([3, 5]),
  bitList: bitSeq(widths),
  bitSeqObj: bitSeqObj([["version", 4], 3, ["last", 1]]),
  lengthPrefixed: cstring().pipe(many(), lengthPrefixed(uint(64))),
  counted: uint(64).pipe(chain(takeBytes)),
  textInBytes: cstring().pipe(reparse(digit())),
};
expectType<TypeEqual<typeof parsers.byte, Binary<42>>>(true);
expectType<TypeEqual<typeof parsers.bytes, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.byteList, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.anyByte, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.takeBytes, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.restBytes, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.uint, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.uint64, Binary<bigint>>>(true);
expectType<TypeEqual<typeof parsers.uintEither, Binary<number | bigint>>>(true);
expectType<TypeEqual<typeof parsers.uintAny, Binary<number | bigint>>>(true);
expectType<TypeEqual<typeof parsers.int, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.int64, Binary<bigint>>>(true);
expectType<TypeEqual<typeof parsers.float, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.varint, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.varintBig, Binary<bigint>>>(true);
expectType<TypeEqual<typeof parsers.varintEither, Binary<number | bigint>>>(true);
expectType<TypeEqual<typeof parsers.varintAny, Binary<number | bigint>>>(true);
expectType<TypeEqual<typeof parsers.encoded, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.cstring, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.bitSeq, Binary<[number, number]>>>(true);
expectType<TypeEqual<typeof parsers.bitList, Binary<number[]>>>(true);
expectType<TypeEqual<typeof parsers.bitSeqObj, Binary<{ version: number; last: number }>>>(true);
expectType<TypeEqual<typeof parsers.lengthPrefixed, Binary<string[]>>>(true);
expectType<TypeEqual<typeof parsers.counted, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.textInBytes, Binary<string>>>(true);
expectType<TypeEqual<Endian, "be" | "le">>(true);
expectType<TypeEqual<IntegerBits, 8 | 16 | 24 | 32 | 40 | 48 | 64>>(true);

// @ts-expect-error: not a width
uint(12);
// @ts-expect-error: too wide for a number
int(56);
// @ts-expect-error: not a width
float(16);
// @ts-expect-error: not a byte order
uint(8, "big");
// @ts-expect-error: not a length
lengthPrefixed(cstring());
// @ts-expect-error: text is not bytes
uint(8).parse("a");
// @ts-expect-error: an array is not bytes
uint(8).parse([1]);
// @ts-expect-error: bytes are not text
digit().parse(new Uint8Array());
// @ts-expect-error: kinds do not mix
seq(uint(8), "a");
// @ts-expect-error: kinds do not mix
seq(uint(8), anyItem());
// @ts-expect-error: kinds do not mix
seqObj(["a", uint(8)], digit());
// @ts-expect-error: kinds do not mix
alt(uint(8), /a/);
// @ts-expect-error: kinds do not mix
uint(8).pipe(and(digit()));
// @ts-expect-error: kinds do not mix
uint(8).pipe(or(digit()));
// @ts-expect-error: kinds do not mix
uint(8).pipe(next("a"));
// @ts-expect-error: kinds do not mix
uint(8).pipe(skip("a"));
// @ts-expect-error: kinds do not mix
uint(8).pipe(between("(", ")"));
// @ts-expect-error: kinds do not mix
uint(8).pipe(sepBy(","));
// @ts-expect-error: kinds do not mix
uint(8).pipe(chain(() => digit()));
// @ts-expect-error: kinds do not mix
digit().pipe(lengthPrefixed(uint(8)));
// @ts-expect-error: kinds do not mix
takeBytes(1).pipe(reparse(digit()));
