// The records at the end of an archive, which say where its directory is.
import { custom, lookahead, seq, seqObj, type Parser } from "pipeparse";
import { atOffset, bytes, restBytes, takeBytes, uint } from "pipeparse/binary";
import { combine, dispatch, map, named, next, optional, to } from "pipeparse/combinators";

export type Binary<T> = Parser<T, Uint8Array>;

export const short = uint(16, "le");
export const long = uint(32, "le");
export const huge = uint(64, "le").pipe(map(Number));

const END_SIZE = 22;
const MAX_COMMENT = 0xffff;
const LOCATOR_SIZE = 20;
const END64_SIZE = 56;

const viewOf = (input: Uint8Array) => new DataView(input.buffer, input.byteOffset, input.length);

/** A comment follows the last record, so that has to be searched for. This reads nothing. */
const endOffset = custom((input: Uint8Array, offset) => {
  const view = viewOf(input);
  const last = input.length - END_SIZE;
  for (let at = last; at >= 0 && last - at <= MAX_COMMENT; at--) {
    const fits =
      view.getUint32(at, true) === 0x06054b50 && view.getUint16(at + 20, true) <= last - at;
    if (fits) return { value: at, end: offset };
  }
  return { expected: "a ZIP archive" };
});

const end = seqObj(
  bytes("PK\x05\x06"),
  takeBytes(6),
  ["count", short],
  ["size", long],
  ["offset", long],
).pipe(named("End"));

const end64 = seqObj(
  bytes("PK\x06\x06"),
  takeBytes(28),
  ["count", huge],
  ["size", huge],
  ["offset", huge],
).pipe(named("End64"));

const locatorSignature = bytes("PK\x06\x07");

/** In a ZIP64 archive, this stands just before the last record, and leads to a larger one. */
const locator = seq(locatorSignature, long).pipe(next(huge), named("Locator"));

const locatorOffset = endOffset.pipe(map((at) => Math.max(at - LOCATOR_SIZE, 0)));

const file = lookahead(restBytes()).pipe(map(viewOf));

/** The larger record ends at the locator. After a prefix, it starts later than the locator says. */
const end64Offset = seq(file, locatorOffset, locator.pipe(atOffset(locatorOffset))).pipe(
  combine((view, locatorAt, stated) => {
    for (let at = locatorAt - END64_SIZE; at > stated; at--) {
      if (view.getUint32(at, true) !== 0x06064b50) continue;
      // Its size leaves out the signature and the size itself.
      if (at + 12 + Number(view.getBigUint64(at + 4, true)) === locatorAt) return at;
    }
    return stated;
  }),
);

/**
 * A script or a program may come before an archive, whose offsets then fall short by its length,
 * unless a tool such as `zip -A` has adjusted them. The directory ends where the record starts,
 * which tells by how much.
 */
const directoryBefore = (record: typeof end, recordOffset: Binary<number>) =>
  seq(file, recordOffset, record.pipe(atOffset(recordOffset))).pipe(
    combine((view, recordAt, { count, size, offset }) => {
      const hasEntry = (at: number) => view.getUint32(at, true) === 0x02014b50;
      const gap = recordAt - size - offset;
      // The gap may also be padding after the directory, or come of a wrong size.
      const shift = gap <= 0 || (hasEntry(offset) && !hasEntry(offset + gap)) ? 0 : gap;
      return { count, offset: offset + shift, shift };
    }),
  );

/** How many entries the directory has, where it is, and what to add to offsets. It reads nothing. */
export const summary = locatorSignature.pipe(
  to("zip64"),
  optional("zip"),
  atOffset(locatorOffset),
  dispatch({ zip64: directoryBefore(end64, end64Offset), zip: directoryBefore(end, endOffset) }),
);
