// The sequence parameter set of an H.264 video: the header that gives its profile and its size. Most of
// its fields are Exp-Golomb codes, whose width the data gives. It is read and written as a NAL unit,
// without the start code. Scaling matrices are refused, and what follows the cropping stays as bits.
import { not, seq, seqObj, succeed, variable, type Parser } from "pipeparse";
import { bits, bitwise, restBytes, type Bits } from "pipeparse/binary";
import {
  dispatch,
  manyTill,
  mapBoth,
  must,
  named,
  reparse,
  store,
  times,
  writtenAs,
} from "pipeparse/combinators";

const fixed = (width: number, value: number, message: string) =>
  bits(width).pipe(
    must((found) => found === value, message),
    writtenAs(value),
  );

const flag = bits(1).pipe(mapBoth(Boolean, Number));

/** A part that is there only if the bit before it is set. */
const flagged = <T>(part: Parser<T, Bits>) => bits(1).pipe(dispatch([succeed(undefined), part]));

const width = variable(0);

const zeros = bits(1).pipe(
  manyTill(fixed(1, 1, "a code must have a bit that is set")),
  mapBoth(
    (run) => run.length,
    (count) => Array<number>(count).fill(0),
  ),
  must((count) => count < 32, "a code cannot have more than 31 leading zeros"),
);

/** Some zeros, a one, and as many bits again. From the one on, they spell the value plus 1. */
const unsigned = seq(zeros.pipe(store(width)), bits(width.get())).pipe(
  mapBoth(
    ([count, low]) => 2 ** count + low - 1,
    (value, reject) => {
      if (value >>> 0 !== value) return reject(`${value} is not an unsigned integer`);
      const count = 31 - Math.clz32(value + 1);
      return [count, value + 1 - 2 ** count];
    },
  ),
  named("Unsigned"),
);

/** The codes stand for 0, 1, -1, 2, -2 and so on. */
const signed = unsigned.pipe(
  mapBoth(
    (code) => (code % 2 ? (code + 1) / 2 : 0 - code / 2),
    (value) => (value > 0 ? 2 * value - 1 : 0 - 2 * value),
  ),
  named("Signed"),
);

/** A field that is stored as its excess over its least value. */
const from = (least: number) =>
  unsigned.pipe(
    mapBoth(
      (excess) => excess + least,
      (value) => value - least,
    ),
  );

const [profile, chromaFormat] = [variable(0), variable(0)];

const samples = seqObj(
  ["chromaFormat", unsigned.pipe(store(chromaFormat))],
  ["separatePlanes", chromaFormat.get().pipe(dispatch({ 3: flag }, succeed(false)))],
  ["lumaDepth", from(8)],
  ["chromaDepth", from(8)],
  ["lossless", flag],
  fixed(1, 0, "scaling matrices are not supported"),
);

const HIGH_PROFILES = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];

const pictureOrder = unsigned.pipe(
  dispatch([
    seqObj(["type", succeed(0)], ["countBits", from(4)]),
    seqObj(
      ["type", succeed(1)],
      ["alwaysZero", flag],
      ["nonReferenceOffset", signed],
      ["bottomFieldOffset", signed],
      ["cycle", signed.pipe(times(unsigned))],
    ),
    seqObj(["type", succeed(2)]),
  ]),
);

/** The last bit that is set ends the unit, and zeros fill its byte. */
const rest = bits(1).pipe(manyTill(seq(fixed(1, 1, "the stop bit is missing"), not(zeros))));

const fields = seqObj(
  fixed(1, 0, "the first bit must be 0"),
  ["priority", bits(2)],
  fixed(5, 7, "this is not a sequence parameter set"),
  ["profile", bits(8).pipe(store(profile))],
  ["constraints", flag.pipe(times(6))],
  bits(2).pipe(writtenAs(0)),
  ["level", bits(8)],
  ["id", unsigned],
  [
    "samples",
    profile
      .get()
      .pipe(dispatch(new Map(HIGH_PROFILES.map((code) => [code, samples])), succeed(undefined))),
  ],
  ["frameNumberBits", from(4)],
  ["pictureOrder", pictureOrder],
  ["referenceFrames", unsigned],
  ["allowsGaps", flag],
  ["widthInMacroblocks", from(1)],
  ["heightInMapUnits", from(1)],
  ["interlacing", bits(1).pipe(dispatch([seqObj(["adaptive", flag]), succeed(undefined)]))],
  ["direct8x8", flag],
  [
    "cropping",
    flagged(
      seqObj(["left", unsigned], ["right", unsigned], ["top", unsigned], ["bottom", unsigned]),
    ),
  ],
  ["rest", rest],
);

/** After two zero bytes, a 3 is put before any byte under 4, so that no unit holds a start code. */
const withoutEscapes = (bytes: Uint8Array): Uint8Array =>
  bytes.filter((byte, at) => byte !== 3 || bytes[at - 1] !== 0 || bytes[at - 2] !== 0);

function withEscapes(bytes: Uint8Array): Uint8Array {
  const escaped: number[] = [];
  for (const byte of bytes) {
    if (byte < 4 && escaped.at(-1) === 0 && escaped.at(-2) === 0) escaped.push(3);
    escaped.push(byte);
  }
  return Uint8Array.from(escaped);
}

export const h264 = restBytes().pipe(
  mapBoth(withoutEscapes, withEscapes),
  reparse(fields.pipe(bitwise())),
  named("SequenceParameterSet"),
);
