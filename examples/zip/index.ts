// The listing of a ZIP archive. It is found from the end, and the files themselves are not read.
import { alt, seq, seqObj, variable, type ValueOf } from "pipeparse";
import { atOffset, bytes, encoded, lengthPrefixed, restBytes, takeBytes } from "pipeparse/binary";
import {
  context,
  many,
  manyTill,
  map,
  named,
  next,
  skip,
  store,
  times,
  tryMap,
} from "pipeparse/combinators";
import { huge, long, short, summary, type Binary } from "./end.js";

const nameLength = variable(0);
const extraLength = variable(0);
const commentLength = variable(0);

/** Old tools wrote names in the code page of their machine, which the archive does not record. */
const text = (length: Binary<number>) => alt(encoded(length), encoded(length, "windows-1252"));

const header = seqObj(
  bytes("PK\x01\x02"),
  ["madeBy", short],
  ["needs", short],
  ["flags", short],
  ["method", short],
  ["time", short],
  ["date", short],
  ["crc32", long],
  ["compressedSize", long],
  ["size", long],
  short.pipe(store(nameLength)),
  short.pipe(store(extraLength)),
  short.pipe(store(commentLength)),
  // The disk that it starts on, and whether it is text.
  seq(short, short),
  ["attributes", long],
  ["offset", long],
  ["name", text(nameLength.get())],
  ["extra", takeBytes(extraLength.get())],
  ["comment", text(commentLength.get())],
);

export type Entry = ValueOf<typeof header>;

/** Among the extra fields, the one with tag 1 holds the numbers that are too large for 32 bits. */
const largeNumbers = seq(short, takeBytes(short)).pipe(
  manyTill(bytes([1, 0])),
  next(huge.pipe(many(), skip(restBytes()), lengthPrefixed(short))),
);

const LARGE_KEYS: ("size" | "compressedSize" | "offset")[] = ["size", "compressedSize", "offset"];
const TOO_LARGE = 0xffffffff;

const entry = header.pipe(
  tryMap((entry, reject) => {
    if (Math.max(entry.size, entry.compressedSize, entry.offset) < TOO_LARGE) return entry;
    const large = largeNumbers.parse(entry.extra, { prefix: true });
    const keys = LARGE_KEYS.filter((key) => entry[key] === TOO_LARGE);
    if (!large.ok || large.value.length < keys.length)
      return reject("the entry lacks its ZIP64 sizes");
    keys.forEach((key, index) => (entry[key] = large.value[index] ?? TOO_LARGE));
    return entry;
  }),
  named("Entry"),
);

const directory = variable({ count: 0, offset: 0 });
const count = directory.get().pipe(map(({ count }) => count));
const offset = directory.get().pipe(map(({ offset }) => offset));

export const zip = summary.pipe(
  store(directory),
  next(entry.pipe(times(count), atOffset(offset), context("directory"))),
  skip(restBytes()),
  named("Archive"),
);
