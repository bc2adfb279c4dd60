// HTTP/1.1 requests in the static forms.
import { digit, integer, regexp, seq, seqObj, variable } from "pipeparse";
import { ascii, takeBytes } from "pipeparse/binary";
import { dispatch, many, manyTill, map, skip, store } from "pipeparse/combinators";

const CRLF = "\r\n";
const token = regexp(/[!#-'*+.^-`|~\dA-Za-z-]+/);
const value = regexp(/[^\r\n]*/).pipe(map((text) => text.trimEnd()));
const headers = seq(token.pipe(skip(/:[ \t]*/)), value.pipe(skip(CRLF))).pipe(many(), skip(CRLF));
const version = digit().pipe(map(Number));

/** The length of the body, or "chunked". */
function framingOf(headers) {
  let length = 0;
  for (const [name, value] of headers) {
    const key = name.toLowerCase();
    if (key === "transfer-encoding" && value.toLowerCase() === "chunked") return "chunked";
    if (key === "content-length") length = Number(value);
  }
  return length;
}

const fields = variable([]);
const length = variable(0);

const chunk = takeBytes(ascii(integer({ base: 16, sign: false }).pipe(skip(CRLF)))).pipe(
  skip(ascii(CRLF)),
);
const chunks = chunk.pipe(manyTill(ascii("0" + CRLF)), skip(ascii(headers)));

const body = fields
  .get()
  .pipe(
    map(framingOf),
    store(length),
    dispatch({ chunked: chunks, 0: seq() }, seq(takeBytes(length.get()))),
  );

const request = seqObj(
  ["method", ascii(token.pipe(skip(" ")))],
  ["url", ascii(regexp(/[!-~]+/).pipe(skip(" HTTP/")))],
  ["versionMajor", ascii(version.pipe(skip(".")))],
  ["versionMinor", ascii(version.pipe(skip(CRLF)))],
  ["headers", ascii(headers).pipe(store(fields))],
  ["body", body],
);

export const grammar = () => request.pipe(many());
