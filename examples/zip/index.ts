// The listing of a ZIP archive. It is found from the end, and the files themselves are not read.
import { alt, seq, seqObj, variable, type ValueOf } from "pipeparse";
import { atOffset, bytes, encoded, lengthPrefixed, restBytes, takeBytes } from "pipeparse/binary";
import {
  combine,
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
import { textOf } from "./text.js";

const nameLength = variable(0);
const extraLength = variable(0);
const commentLength = variable(0);

/** Many tools write UTF-8 without its flag, so what is valid as UTF-8 is taken for it. */
const text = (length: Binary<number>) => alt(encoded(length), takeBytes(length));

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

type Header = ValueOf<typeof header>;
export type Entry = Header & { name: string; comment: string };

const isDecoded = (header: Header): header is Entry =>
  typeof header.name === "string" && typeof header.comment === "string";

function decoded(header: Header): Entry {
  if (isDecoded(header)) return header;
  const { name, comment, flags } = header;
  return { ...header, name: textOf(name, flags), comment: textOf(comment, flags) };
}

/** Among the extra fields, the one with tag 1 holds the numbers that are too large for 32 bits. */
const largeNumbers = seq(short, takeBytes(short)).pipe(
  manyTill(bytes([1, 0])),
  next(huge.pipe(many(), skip(restBytes()), lengthPrefixed(short))),
);

const LARGE_KEYS: ("size" | "compressedSize" | "offset")[] = ["size", "compressedSize", "offset"];
const TOO_LARGE = 0xffffffff;

const entry = header.pipe(
  map(decoded),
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

const directory = variable({ count: 0, offset: 0, shift: 0 });
const count = directory.get().pipe(map(({ count }) => count));
const offset = directory.get().pipe(map(({ offset }) => offset));

const entries = entry.pipe(times(count), atOffset(offset), context("directory"));

/** An entry's `offset` is from the start of the input, whatever comes before the archive. */
export const zip = seq(summary.pipe(store(directory)), entries).pipe(
  combine(({ shift }, entries) =>
    shift ? entries.map((entry) => ({ ...entry, offset: entry.offset + shift })) : entries,
  ),
  skip(restBytes()),
  named("Archive"),
);
