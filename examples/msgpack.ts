// All of MessagePack (https://msgpack.org). The first byte of a value picks the parser of the rest.
import {
  lazy,
  lookahead,
  seq,
  succeed,
  variable,
  type Count,
  type Parser,
  type Reject,
} from "pipeparse";
import { bitSeq, encoded, float, int, takeBytes, uint } from "pipeparse/binary";
import {
  dispatch,
  label,
  mapBoth,
  must,
  named,
  next,
  store,
  times,
  tryMap,
  writtenAs,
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

const widen = (value: number | bigint, reject: Reject) =>
  typeof value === "bigint" || Number.isSafeInteger(value)
    ? BigInt(value)
    : reject("not an integer");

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

const isDictionary = (value: unknown): value is { [key: string]: Value } =>
  Object.prototype.toString.call(value) === "[object Object]" && !(value instanceof Extension);

function entriesOf(value: Value, reject: Reject) {
  if (value instanceof Map) return [...value];
  return isDictionary(value) ? Object.entries(value) : reject("not an object or a Map");
}

const entry = seq(msgpack, msgpack);
const dictionary = (count: Size): Binary<Value> =>
  entry.pipe(times(count), mapBoth(collect, entriesOf));

/** An extension's type stands between its size and its data. */
const dataSize = variable(0);
const data = takeBytes(dataSize.get());

type Time = [nanoseconds: number, seconds: number];

/** A `Date` holds whole milliseconds, so the rest of the nanoseconds is dropped. */
const toDate = ([nanoseconds, seconds]: Time) =>
  new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6));

function toTime(date: Date): Time {
  const seconds = Math.floor(date.getTime() / 1000);
  return [(date.getTime() - seconds * 1000) * 1e6, seconds];
}

const timestamp = dataSize.get().pipe(
  dispatch(
    {
      4: seq(succeed(0), uint(32)),
      8: bitSeq([30, 34]),
      12: seq(uint(32), int(64).pipe(mapBoth(Number, BigInt))),
    },
    data.pipe(tryMap((_, reject) => reject("a timestamp has 4, 8 or 12 bytes"))),
  ),
  must(([nanoseconds]) => nanoseconds < 1e9, "a timestamp's nanoseconds must be under a second"),
  mapBoth(toDate, (date, reject) => (date instanceof Date ? toTime(date) : reject("not a Date"))),
  must((date) => !Number.isNaN(date.getTime()), "the timestamp is too far off for a Date"),
  named("Timestamp"),
);

const extensionType = int(8).pipe(label("extension type"));
const typedData = lookahead(extensionType).pipe(
  dispatch(
    { [-1]: extensionType.pipe(writtenAs(-1), next(timestamp)) },
    seq(extensionType, data).pipe(
      mapBoth(
        ([type, bytes]) => new Extension(type, bytes),
        (value, reject) =>
          value instanceof Extension ? [value.type, value.data] : reject("not an Extension"),
      ),
    ),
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

/** Formats whose first bytes follow each other. */
const from = (first: number, row: Binary<Value>[]) =>
  row.map((format, index) => [first + index, format] as const);

/** A value is written in the first format that holds it, so the shortest come first. */
const formats = new Map<number, Binary<Value>>([
  [0xc0, succeed(null)],
  ...from(0xc2, [succeed(false), succeed(true)]),
  ...from(0xa0, inline(32, encoded)),
  ...from(0xd9, sized([8, 16, 32], encoded)),
  ...from(0xc4, sized([8, 16, 32], takeBytes)),
  ...from(0x90, inline(16, array)),
  ...from(0xdc, sized([16, 32], array)),
  ...from(0x00, inline(128, succeed)),
  ...from(
    0xe0,
    inline(32, (low) => succeed(low - 32)),
  ),
  [0xcc, uint(8)],
  [0xd0, int(8)],
  [0xcd, uint(16)],
  [0xd1, int(16)],
  [0xce, uint(32)],
  [0xd2, int(32)],
  [0xcf, uint(64).pipe(mapBoth(narrow, widen))],
  [0xd3, int(64).pipe(mapBoth(narrow, widen))],
  ...from(0xca, [float(32), float(64)]),
  ...from(0x80, inline(16, dictionary)),
  ...from(0xde, sized([16, 32], dictionary)),
  ...from(
    0xd4,
    [1, 2, 4, 8, 16].map((size) => extension(succeed(size))),
  ),
  ...from(0xc7, sized([8, 16, 32], extension)),
]);
