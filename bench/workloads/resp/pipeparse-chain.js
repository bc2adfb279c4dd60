// RESP2 with parsers that are built during the run.
import { alt, lazy, succeed } from "pipeparse";
import { bytes, byteWhere, encoded } from "pipeparse/binary";
import { chain, many, map, next, skip, text, times } from "pipeparse/combinators";

const decoder = new TextDecoder();
const crlf = bytes("\r\n");

const lineOf = (byte) =>
  byte.pipe(
    many(),
    text(),
    map((view) => decoder.decode(view)),
    skip(crlf),
  );

const line = lineOf(byteWhere((b) => b !== 0x0d, "text"));
const number = lineOf(byteWhere((b) => (b >= 0x30 && b <= 0x39) || b === 0x2d, "digit")).pipe(
  map(Number),
);
const nothing = succeed(null);

const reply = lazy(() =>
  alt(
    bytes("$").pipe(
      next(number),
      chain((length) => (length < 0 ? nothing : encoded(length).pipe(skip(crlf)))),
    ),
    bytes("+").pipe(next(line)),
    bytes(":").pipe(next(number)),
    bytes("*").pipe(
      next(number),
      chain((count) => (count < 0 ? nothing : reply.pipe(times(count)))),
    ),
    bytes("-").pipe(
      next(line),
      map((error) => ({ error })),
    ),
  ),
);

export const grammar = () => reply.pipe(many());
