// All of MessagePack (https://msgpack.org). The first byte of a value picks the parser of the rest.
import { lazy, lookahead, seq, succeed, variable, type Count, type Parser } from "pipeparse";
import { bitSeq, encoded, float, int, takeBytes, uint } from "pipeparse/binary";
import {
  combine,
  dispatch,
  label,
  map,
  must,
  named,
  next,
  store,
  times,
  tryMap,
} from "pipeparse/combinators";

export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | Date
  | Extension
  | Value[]
  | Map<Value, Value>
  | { [key: string]: Value };

/** A value of a type that an application defines. */
export class Extension {
  readonly type: number;
  readonly data: Uint8Array;

  constructor(type: number, data: Uint8Array) {
    this.type = type;
    this.data = data;
  }
}

type Binary<T> = Parser<T, Uint8Array>;
type Size = Count<Uint8Array>;

export const msgpack: Binary<Value> = lazy(() =>
  uint(8).pipe(
    label("a value"),
    must((first) => first !== 0xc1, "0xc1 is never used in MessagePack"),
    dispatch(formats),
  ),
).pipe(named("Value"));

/** A `number` where that is exact. */
const narrow = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;

const array = (count: Size): Binary<Value> => msgpack.pipe(times(count));

/** An object if every key is a string; else a `Map`, which keeps `1` apart from `"1"`. */
function collect(entries: [Value, Value][]): Value {
  const object: { [key: string]: Value } = {};
  for (const entry of entries) {
    const key = entry[0];
    if (typeof key !== "string" || key === "__proto__") {
      const allText = entries.every(([other]) => typeof other === "string");
      // Assigning `__proto__` would set the prototype.
      return allText ? Object.fromEntries(entries) : new Map(entries);
    }
    object[key] = entry[1];
  }
  return object;
}

const entry = seq(msgpack, msgpack);
const dictionary = (count: Size): Binary<Value> => entry.pipe(times(count), map(collect));

/** An extension's type stands between its size and its data. */
const dataSize = variable(0);
const data = takeBytes(dataSize.get());

/** A `Date` holds whole milliseconds, so the rest of the nanoseconds is dropped. */
const timestamp = dataSize.get().pipe(
  dispatch(
    {
      4: seq(succeed(0), uint(32)),
      8: bitSeq([30, 34]),
      12: seq(uint(32), int(64).pipe(map(Number))),
    },
    data.pipe(tryMap((_, reject) => reject("a timestamp has 4, 8 or 12 bytes"))),
  ),
  tryMap(([nanoseconds, seconds], reject) => {
    if (nanoseconds >= 1e9) return reject("a timestamp's nanoseconds must be under a second");
    const date = new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6));
    return Number.isNaN(date.getTime()) ? reject("the timestamp is too far off for a Date") : date;
  }),
  named("Timestamp"),
);

const extensionType = int(8).pipe(label("extension type"));
const typedData = lookahead(extensionType).pipe(
  dispatch(
    { [-1]: extensionType.pipe(next(timestamp)) },
    seq(extensionType, data).pipe(combine((type, bytes) => new Extension(type, bytes))),
  ),
  named("Extension"),
);

const extension = (size: Binary<number>): Binary<Value> =>
  size.pipe(store(dataSize), next(typedData));

/** Formats whose size follows the first byte, in a field of each of these widths. */
const sized = (
  widths: (8 | 16 | 32)[],
  body: (size: Binary<number>) => Binary<Value>,
): Binary<Value>[] => widths.map((bits) => body(uint(bits).pipe(label("length"))));

/** Formats whose value or size is a part of the first byte. */
const inline = (count: number, body: (low: number) => Binary<Value>): Binary<Value>[] =>
  Array.from({ length: count }, (_, low) => body(low));

const formats: (Binary<Value> | undefined)[] = [
  /* 0x00 */ ...inline(128, succeed),
  /* 0x80 */ ...inline(16, dictionary),
  /* 0x90 */ ...inline(16, array),
  /* 0xa0 */ ...inline(32, encoded),
  /* 0xc0 */ ...[succeed(null), undefined, succeed(false), succeed(true)],
  /* 0xc4 */ ...sized([8, 16, 32], takeBytes),
  /* 0xc7 */ ...sized([8, 16, 32], extension),
  /* 0xca */ ...[float(32), float(64)],
  /* 0xcc */ ...[uint(8), uint(16), uint(32), uint(64).pipe(map(narrow))],
  /* 0xd0 */ ...[int(8), int(16), int(32), int(64).pipe(map(narrow))],
  /* 0xd4 */ ...[1, 2, 4, 8, 16].map((size) => extension(succeed(size))),
  /* 0xd9 */ ...sized([8, 16, 32], encoded),
  /* 0xdc */ ...sized([16, 32], array),
  /* 0xde */ ...sized([16, 32], dictionary),
  /* 0xe0 */ ...inline(32, (low) => succeed(low - 32)),
];
