// The records at the end of an archive, which say where its directory is.
import { custom, seq, seqObj, type Parser } from "pipeparse";
import { atOffset, bytes, takeBytes, uint } from "pipeparse/binary";
import { dispatch, map, named, next, optional, to } from "pipeparse/combinators";

export type Binary<T> = Parser<T, Uint8Array>;

export const short = uint(16, "le");
export const long = uint(32, "le");
export const huge = uint(64, "le").pipe(map(Number));

const END_SIZE = 22;
const MAX_COMMENT = 0xffff;
const LOCATOR_SIZE = 20;

/** A comment follows the last record, so that has to be searched for. This reads nothing. */
const endOffset = custom((input: Uint8Array, offset) => {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const last = input.length - END_SIZE;
  for (let at = last; at >= 0 && last - at <= MAX_COMMENT; at--) {
    const fits =
      view.getUint32(at, true) === 0x06054b50 && view.getUint16(at + 20, true) <= last - at;
    if (fits) return { value: at, end: offset };
  }
  return { expected: "a ZIP archive" };
});

const end = seqObj(bytes("PK\x05\x06"), takeBytes(6), ["count", short], long, [
  "offset",
  long,
]).pipe(named("End"));

const end64 = seqObj(bytes("PK\x06\x06"), takeBytes(28), ["count", huge], huge, [
  "offset",
  huge,
]).pipe(named("End64"));

const locatorSignature = bytes("PK\x06\x07");

/** In a ZIP64 archive, this stands just before the last record, and leads to a larger one. */
const locator = seq(locatorSignature, long).pipe(
  next(end64.pipe(atOffset(huge))),
  named("Locator"),
);

const locatorOffset = endOffset.pipe(map((at) => Math.max(at - LOCATOR_SIZE, 0)));

/** How many entries the directory has, and its offset. It reads nothing. */
export const summary = locatorSignature.pipe(
  to("zip64"),
  optional("zip"),
  atOffset(locatorOffset),
  dispatch({ zip64: locator.pipe(atOffset(locatorOffset)), zip: end.pipe(atOffset(endOffset)) }),
);
