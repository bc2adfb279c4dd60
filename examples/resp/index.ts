// The replies of a Redis server, in RESP2 (https://redis.io/docs/latest/develop/reference/protocol-spec).
// The protocol is lines of ASCII, between which lie strings of a given length in bytes.
import { alt, integer, lazy, lookahead, regexp, seqObj, string, type Parser } from "pipeparse";
import { ascii, encoded, takeBytes } from "pipeparse/binary";
import {
  dispatch,
  label,
  many,
  map,
  mapBoth,
  named,
  or,
  skip,
  times,
  to,
} from "pipeparse/combinators";

/** A bulk string that is not UTF-8 stays as bytes, and an integer that needs it is a bigint. */
export type Reply = string | Uint8Array | number | bigint | null | { error: string } | Reply[];

const CRLF = "\r\n";

const utf8 = new TextEncoder();
const lossy = new TextDecoder("utf-8", { ignoreBOM: true });

const asciiLine = ascii(regexp(/[^\r\n\x80-\xff]*/).pipe(skip(CRLF)));
const lineLength = lookahead(regexp(/[^\r\n]*/)).pipe(map((line) => line.length));
/** An error may quote any bytes, or cut a character short. What is not UTF-8 becomes U+FFFD. */
const otherLine = takeBytes(ascii(lineLength)).pipe(
  mapBoth(
    (bytes) => lossy.decode(bytes),
    (text, reject) => (typeof text === "string" ? utf8.encode(text) : reject("not a string")),
  ),
  skip(ascii(CRLF)),
);
const line = alt(asciiLine, otherLine).pipe(named("Line"));

const number = ascii(integer().pipe(or(integer({ bigint: true })), skip(CRLF))).pipe(
  named("Integer"),
);
const size = ascii(integer({ sign: false }).pipe(label("length"), skip(CRLF))).pipe(named("Size"));
const nothing = ascii(string("-1" + CRLF)).pipe(to(null), named("Null"));

/** One reply. Give this to `parseStream`, to read replies as they come, or to `writer`, to send them. */
export const reply: Parser<Reply, Uint8Array> = lazy(() =>
  ascii(regexp(/[-+:$*]/).pipe(label("a reply"))).pipe(
    dispatch({
      "+": line,
      "-": seqObj(["error", line]),
      ":": number,
      $: alt(nothing, encoded(size).pipe(or(takeBytes(size)), skip(ascii(CRLF)))),
      "*": alt(nothing, reply.pipe(times(size))),
    }),
  ),
).pipe(named("Reply"));

export const resp = reply.pipe(many());
