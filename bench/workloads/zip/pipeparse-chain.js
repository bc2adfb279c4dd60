// ZIP's directory with parsers that are built during the run.
import { generate, seqObj, succeed } from "pipeparse";
import { bytes, encoded, restBytes, takeBytes, uint } from "pipeparse/binary";
import { chain, many, map, reparse } from "pipeparse/combinators";
import { findEnd } from "./end.js";

const short = uint(16, "le");
const long = uint(32, "le");

const end = seqObj(
  bytes("PK\x05\x06"),
  takeBytes(8),
  ["size", long],
  ["offset", long],
  short.pipe(chain(takeBytes)),
);

const directory = generate(function* () {
  const file = yield* restBytes();
  const { size, offset } = yield* succeed(file.subarray(findEnd(file))).pipe(reparse(end));
  return file.subarray(offset, offset + size);
});

const entry = seqObj(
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
  ["nameLength", short],
  ["extraLength", short],
  ["commentLength", short],
  takeBytes(4),
  ["attributes", long],
  ["offset", long],
).pipe(
  chain((header) =>
    seqObj(
      ["name", encoded(header.nameLength)],
      ["extra", takeBytes(header.extraLength)],
      ["comment", encoded(header.commentLength)],
    ).pipe(map((rest) => Object.assign(header, rest))),
  ),
);

export const grammar = () => directory.pipe(reparse(entry.pipe(many())));
