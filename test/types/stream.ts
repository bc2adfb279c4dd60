import { createReadStream } from "node:fs";
import type { ReadableStream as NodeReadableStream } from "node:stream/web";
import { integer, position, type Parser, type Position } from "pipeparse";
import { uint } from "pipeparse/binary";
import { createFeed, decodeStream, parseStream, parseTransform, type Feed } from "pipeparse/stream";
import { anyItem } from "pipeparse/tokens";
import { expectType, type TypeEqual } from "ts-expect";

declare const text: ReadableStream<string>;
declare const body: NonNullable<Response["body"]>;
declare const nodeText: NodeReadableStream<string>;
declare const pieces: AsyncGenerator<string>;

const numbers = parseStream(integer(), ["1"], { source: "a", signal: AbortSignal.timeout(1) });
expectType<TypeEqual<typeof numbers, AsyncIterableIterator<number>>>(true);

const literals = parseStream("a", text);
expectType<TypeEqual<typeof literals, AsyncIterableIterator<"a">>>(true);

const matches = parseStream(/a/, pieces);
expectType<TypeEqual<typeof matches, AsyncIterableIterator<string>>>(true);

const wide = parseStream(uint(64), body);
expectType<TypeEqual<typeof wide, AsyncIterableIterator<bigint>>>(true);

const places = parseStream(position(), [Buffer.of(1)]);
expectType<TypeEqual<typeof places, AsyncIterableIterator<Position>>>(true);
parseStream(position(), nodeText);

const decoded = decodeStream(body, { encoding: "latin1" });
expectType<TypeEqual<typeof decoded, AsyncIterableIterator<string>>>(true);
parseStream(integer(), decodeStream(createReadStream("a")));

const fromText = text.pipeThrough(parseTransform(integer()));
expectType<TypeEqual<typeof fromText, ReadableStream<number>>>(true);
const fromBytes = body.pipeThrough(parseTransform(uint(8)));
expectType<TypeEqual<typeof fromBytes, ReadableStream<number>>>(true);

function generic<T>(item: Parser<T>, bytes: Parser<T, Uint8Array>): AsyncIterable<T>[] {
  return [parseStream(item, text), parseStream(bytes, body)];
}

// @ts-expect-error a text parser does not read bytes
parseStream(integer(), body);
// @ts-expect-error nor does a pattern
parseStream(/a/, [Uint8Array.of(1)]);
// @ts-expect-error a parser of bytes does not read text
parseStream(uint(8), text);
// @ts-expect-error nor in a pipe
text.pipeThrough(parseTransform(uint(8)));
// @ts-expect-error tokens cannot be streamed
parseStream(anyItem(), [[1]]);
// @ts-expect-error text is already decoded
decodeStream(["a"]);
// @ts-expect-error not an option of a stream
parseStream(integer(), text, { prefix: true });

const feed = createFeed(integer(), { maxItemSize: 9, onWarning: ({ span }) => span.start.line });
expectType<TypeEqual<typeof feed, Feed<number, string>>>(true);
expectType<TypeEqual<ReturnType<typeof feed.push>, IterableIterator<number>>>(true);
// @ts-expect-error A parser of text takes no bytes.
feed.push(new Uint8Array());

const byteFeed = createFeed(uint(8));
expectType<Uint8Array>(byteFeed.rest());
// @ts-expect-error A feed has nothing to abort.
createFeed(uint(8), { signal: AbortSignal.timeout(1) });
