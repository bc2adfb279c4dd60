// The replies of a Redis server, in RESP2 (https://redis.io/docs/latest/develop/reference/protocol-spec).
// The protocol is lines of ASCII, between which lie strings of a given length in bytes.
import { alt, integer, lazy, lookahead, regexp, string, type Parser } from "pipeparse";
import { ascii, encoded, takeBytes } from "pipeparse/binary";
import { dispatch, label, many, map, named, or, skip, times, to } from "pipeparse/combinators";

/** A bulk string that is not UTF-8 stays as bytes, and an integer that needs it is a bigint. */
export type Reply = string | Uint8Array | number | bigint | null | { error: string } | Reply[];

const CRLF = "\r\n";

const lineLength = lookahead(regexp(/[^\r\n]*/)).pipe(map((line) => line.length));
const line = encoded(ascii(lineLength)).pipe(skip(ascii(CRLF)), named("Line"));

const number = ascii(integer().pipe(or(integer({ bigint: true })), skip(CRLF))).pipe(
  named("Integer"),
);
const size = ascii(integer({ sign: false }).pipe(label("length"), skip(CRLF))).pipe(named("Size"));
const nothing = ascii(string("-1" + CRLF)).pipe(to(null), named("Null"));

/** One reply. Give this to `parseStream`, to read replies as they come. */
export const reply: Parser<Reply, Uint8Array> = lazy(() =>
  ascii(regexp(/[-+:$*]/).pipe(label("a reply"))).pipe(
    dispatch({
      "+": line,
      "-": line.pipe(map((error) => ({ error }))),
      ":": number,
      $: alt(nothing, encoded(size).pipe(or(takeBytes(size)), skip(ascii(CRLF)))),
      "*": alt(nothing, reply.pipe(times(size))),
    }),
  ),
).pipe(named("Reply"));

export const resp = reply.pipe(many());
