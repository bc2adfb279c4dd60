// The structure of a PNG file: its header, its text, and a list of its chunks, each checked by its
// CRC. Pixels stay compressed.
import { eof, generate, lookahead, position, seq } from "pipeparse";
import { byte, restBytes } from "pipeparse/binary";
import { context, named, next, tryMap } from "pipeparse/combinators";
import { chunk, length, chunkType } from "./chunk.js";
import { header } from "./header.js";
import { textChunks, type Text } from "./text.js";

// Byte by byte, so that the error is at the first wrong one.
const signature = seq(...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a].map(byte)).pipe(
  context("PNG signature"),
  named("Signature"),
);

/** Why a chunk of this type cannot come after the chunks seen so far, if it cannot. */
function objection(type: string, seen: Set<string>, last: string, color: string): string | false {
  switch (type) {
    case "IHDR":
      return "there is a second IHDR chunk";
    case "PLTE":
      if (color.startsWith("grayscale")) return "a grayscale image cannot have a PLTE chunk";
      if (seen.has("PLTE")) return "there is a second PLTE chunk";
      return seen.has("IDAT") && "the PLTE chunk must come before IDAT";
    case "IDAT":
      if (color === "indexed" && !seen.has("PLTE"))
        return "an indexed image needs PLTE before IDAT";
      return seen.has("IDAT") && last !== "IDAT" && "IDAT chunks must be consecutive";
    case "IEND":
      return !seen.has("IDAT") && "there is no IDAT chunk";
    default:
      // A capital first letter means that the image cannot be read without it.
      return /^[A-Z]/.test(type) && `unknown critical chunk ${type}`;
  }
}

export const png = generate(function* () {
  yield* signature;
  const image = yield* chunk("IHDR", header);
  const chunks = [{ type: "IHDR", offset: 8, length: 13 }];
  const seen = new Set<string>();
  const text: Text[] = [];
  for (let type = "IHDR"; type !== "IEND";) {
    const last = type;
    const allowed = chunkType.pipe(
      tryMap((name, reject) => {
        const reason = objection(name, seen, last, image.color);
        return reason ? reject(reason) : name;
      }),
    );
    type = yield* lookahead(length.pipe(next(allowed)));
    const start = yield* position();
    const textData = textChunks.get(type);
    if (textData) text.push(yield* chunk(type, textData));
    else yield* chunk<unknown>(type, type === "IEND" ? eof() : restBytes());
    const end = yield* position();
    seen.add(type);
    chunks.push({ type, offset: start.offset, length: end.offset - start.offset - 12 });
  }
  return { ...image, text, chunks };
}).pipe(named("Png"));
