// HTTP/1.1 requests with parsers that are built during the run.
import { seq, seqObj, succeed } from "pipeparse";
import { bytes, byteWhere, takeBytes } from "pipeparse/binary";
import { chain, many, many1, manyTill, map, skip, text } from "pipeparse/combinators";

const decoder = new TextDecoder();
const crlf = bytes("\r\n");

const textOf = (run) =>
  run.pipe(
    text(),
    map((view) => decoder.decode(view)),
  );
const isDigit = (b) => b >= 0x30 && b <= 0x39;
const isHex = (b) => isDigit(b) || (b >= 0x41 && b <= 0x46) || (b >= 0x61 && b <= 0x66);
const isVisible = (b) => b > 0x20 && b < 0x7f;

const token = textOf(byteWhere((b) => isVisible(b) && b !== 0x3a, "token").pipe(many1()));
const url = textOf(byteWhere(isVisible, "target").pipe(many1()));
const value = textOf(byteWhere((b) => b >= 0x20 || b === 0x09, "value").pipe(many()));
const digit = byteWhere(isDigit, "digit").pipe(map((b) => b - 0x30));

const header = seq(
  token.pipe(skip(bytes(":"))),
  value.pipe(
    map((text) => text.trim()),
    skip(crlf),
  ),
);
const headers = header.pipe(many(), skip(crlf));

const head = seqObj(
  ["method", token],
  bytes(" "),
  ["url", url],
  bytes(" HTTP/"),
  ["versionMajor", digit],
  bytes("."),
  ["versionMinor", digit],
  crlf,
  ["headers", headers],
);

const chunk = textOf(byteWhere(isHex, "chunk size").pipe(many1())).pipe(
  skip(crlf),
  chain((size) => takeBytes(parseInt(size, 16))),
  skip(crlf),
);
const chunks = chunk.pipe(manyTill(bytes("0\r\n")), skip(headers));

function bodyOf(headers) {
  let length = 0;
  for (const [name, value] of headers) {
    const key = name.toLowerCase();
    if (key === "transfer-encoding" && value.toLowerCase() === "chunked") return chunks;
    if (key === "content-length") length = Number(value);
  }
  return length === 0 ? succeed([]) : seq(takeBytes(length));
}

const request = head.pipe(
  chain((head) => bodyOf(head.headers).pipe(map((body) => Object.assign(head, { body })))),
);

export const grammar = () => request.pipe(many());
