// The structure of a PNG file: its header, its text, and a list of its chunks, each checked by its
// CRC. Pixels stay compressed. A chunk keeps its `data` unless the other keys say all that it holds.
import { alt, eof, ignore, lookahead, seq, seqObj, succeed, variable } from "pipeparse";
import { byte, bytes, restBytes } from "pipeparse/binary";
import {
  combine,
  context,
  dispatch,
  manyTill,
  map,
  mapBoth,
  mark,
  named,
  next,
  skip,
  store,
  tryMap,
  type Marked,
} from "pipeparse/combinators";
import { chunk, chunkType, length, type Binary } from "./chunk.js";
import { color, header } from "./header.js";
import { textChunks, type Text } from "./text.js";

// Byte by byte, so that the error is at the first wrong one.
const signature = seq(...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a].map(byte)).pipe(
  context("PNG signature"),
  named("Signature"),
);

/** What the chunks so far mean for those that follow. */
interface Progress {
  last: string;
  hasPalette: boolean;
  hasPixels: boolean;
}

const progress = variable<Progress>({ last: "", hasPalette: false, hasPixels: false });

/** Why a chunk of this type cannot come next, if it cannot. */
function objection(
  type: string,
  color: string,
  { last, hasPalette, hasPixels }: Progress,
): string | false {
  switch (type) {
    case "IHDR":
      return "there is a second IHDR chunk";
    case "PLTE":
      if (color.startsWith("grayscale")) return "a grayscale image cannot have a PLTE chunk";
      if (hasPalette) return "there is a second PLTE chunk";
      return hasPixels && "the PLTE chunk must come before IDAT";
    case "IDAT":
      if (color === "indexed" && !hasPalette) return "an indexed image needs PLTE before IDAT";
      return hasPixels && last !== "IDAT" && "IDAT chunks must be consecutive";
    case "IEND":
      return !hasPixels && "there is no IDAT chunk";
    default:
      // A capital first letter means that the image cannot be read without it.
      return /^[A-Z]/.test(type) && `unknown critical chunk ${type}`;
  }
}

const allowedType = seq(progress.get(), color.get(), chunkType).pipe(
  tryMap(([before, color, type], reject) => {
    const reason = objection(type, color, before);
    return reason ? reject(reason) : type;
  }),
);

interface Chunk {
  type: string;
  content: { text?: Text | undefined; data?: Uint8Array | undefined };
}

const opaque = seqObj(["data", restBytes()]);

/** Compressing a text again might give other bytes, so they are kept, and the text must agree. */
const compressed = (text: Binary<Text>) => seqObj(["text", lookahead(text)], ["data", restBytes()]);

const anyChunk: Binary<Chunk> = lookahead(length.pipe(next(allowedType))).pipe(
  dispatch(
    {
      PLTE: chunk("PLTE", opaque),
      IDAT: chunk("IDAT", opaque),
      IEND: chunk("IEND", seqObj(eof())),
      tEXt: chunk("tEXt", seqObj(["text", textChunks.tEXt])),
      zTXt: chunk("zTXt", compressed(textChunks.zTXt)),
      iTXt: chunk("iTXt", compressed(textChunks.iTXt)),
    },
    chunk("ancillary", opaque, chunkType),
  ),
);

const latest = variable<Chunk>({ type: "", content: {} });

const advance = seq(progress.get(), latest.get()).pipe(
  combine((before, { type }) => ({
    last: type,
    hasPalette: before.hasPalette || type === "PLTE",
    hasPixels: before.hasPixels || type === "IDAT",
  })),
  store(progress),
);

const laterChunk = anyChunk.pipe(store(latest), skip(advance), mark(), named("Chunk"));

/** Matches nothing, and only after the last chunk. */
const ended = progress.get().pipe(
  map(({ last }) => last),
  dispatch({ IEND: succeed(true) }, alt()),
);

const firstChunk = lookahead(length.pipe(next(bytes("IHDR")))).pipe(next(chunk("IHDR", header)));

/** Where a chunk is in the file. A writer works `offset` and `length` out. */
interface Place {
  type: string;
  offset: number;
  length: number;
  data?: Uint8Array;
}

function placeOf({ value: { type, content }, start, end }: Marked<Chunk>): Place {
  const place = { type, offset: start.offset, length: end.offset - start.offset - 12 };
  return content.data ? { ...place, data: content.data } : place;
}

/** Each chunk of text takes the next of the texts. */
function chunksOf(places: Place[], texts: Text[]): Marked<Chunk>[] {
  const left = [...texts];
  const anywhere = { offset: 0, line: 1, column: 1 };
  return places.map(({ type, data }) => {
    const text = type in textChunks ? left.shift() : undefined;
    return { value: { type, content: { text, data } }, start: anywhere, end: anywhere };
  });
}

export const png = seq(ignore(signature), firstChunk, laterChunk.pipe(manyTill(ended))).pipe(
  mapBoth(
    ([{ content: image }, later]) => ({
      ...image,
      text: later.flatMap(({ value }) => value.content.text ?? []),
      chunks: [{ type: "IHDR", offset: 8, length: 13 }, ...later.map(placeOf)],
    }),
    ({ text, chunks, ...image }) => [
      { type: "IHDR", content: image },
      chunksOf(chunks.slice(1), text),
    ],
  ),
  named("Png"),
);
