// The structure of a PNG file: its header, its text, and a list of its chunks, each checked by its
// CRC. Pixels stay compressed.
import { alt, eof, ignore, lookahead, seq, succeed, variable } from "pipeparse";
import { byte, bytes, restBytes } from "pipeparse/binary";
import {
  combine,
  context,
  dispatch,
  manyTill,
  map,
  mapSpan,
  named,
  next,
  store,
  to,
  tryMap,
} from "pipeparse/combinators";
import { chunk, chunkType, length } from "./chunk.js";
import { color, header } from "./header.js";
import { textChunks } from "./text.js";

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
    if (reason) return reject(reason);
    const hasPalette = before.hasPalette || type === "PLTE";
    return { last: type, hasPalette, hasPixels: before.hasPixels || type === "IDAT" };
  }),
);

const skipped = (name: string) => chunk(name, restBytes().pipe(to(undefined)));

const laterChunk = seq(
  lookahead(length.pipe(next(allowedType))).pipe(
    store(progress),
    map(({ last }) => last),
    dispatch(
      {
        PLTE: skipped("PLTE"),
        IDAT: skipped("IDAT"),
        IEND: chunk("IEND", eof()),
        tEXt: chunk("tEXt", textChunks.tEXt),
        zTXt: chunk("zTXt", textChunks.zTXt),
        iTXt: chunk("iTXt", textChunks.iTXt),
      },
      skipped("ancillary"),
    ),
  ),
  progress.get(),
).pipe(
  mapSpan(([text, { last }], { start, end }) => ({
    text,
    place: { type: last, offset: start.offset, length: end.offset - start.offset - 12 },
  })),
  named("Chunk"),
);

/** Matches nothing, and only after the last chunk. */
const ended = progress.get().pipe(
  map(({ last }) => last),
  dispatch({ IEND: succeed(true) }, alt()),
);

const firstChunk = lookahead(length.pipe(next(bytes("IHDR")))).pipe(next(chunk("IHDR", header)));

export const png = seq(ignore(signature), firstChunk, laterChunk.pipe(manyTill(ended))).pipe(
  combine((image, later) => ({
    ...image,
    text: later.flatMap(({ text }) => text ?? []),
    chunks: [{ type: "IHDR", offset: 8, length: 13 }, ...later.map(({ place }) => place)],
  })),
  named("Png"),
);
