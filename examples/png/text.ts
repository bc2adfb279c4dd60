// The data of the three kinds of text chunk.
import { inflateSync } from "node:zlib";
import { lookahead, rest, seqObj, variable } from "pipeparse";
import { anyByte, ascii, byte, cstring, encoded, restBytes } from "pipeparse/binary";
import {
  dispatch,
  label,
  manyTill,
  map,
  mapBoth,
  must,
  named,
  reparse,
  store,
  tryMap,
} from "pipeparse/combinators";
import { latin1, latin1Codes, type Binary } from "./chunk.js";
import { code } from "./header.js";

export interface Text {
  keyword: string;
  text: string;
  language?: string;
  translatedKeyword?: string;
}

/** A few compressed bytes can stand for gigabytes. */
const MAX_TEXT_BYTES = 2 ** 24;

const keyword = anyByte().pipe(
  label("keyword"),
  manyTill(byte(0)),
  mapBoth(latin1, latin1Codes),
  must((word) => word.length >= 1 && word.length <= 79, "a keyword must have 1 to 79 characters"),
  named("Keyword"),
);

const method = code("compression method", [0]);

const inflated = restBytes().pipe(
  tryMap((data, reject) => {
    try {
      return inflateSync(data, { maxOutputLength: MAX_TEXT_BYTES });
    } catch {
      return reject("the compressed text is damaged, or over 16 MiB");
    }
  }),
);

const utf8 = encoded(lookahead(restBytes()).pipe(map((data) => data.length)));

const compressed = variable(0);

export const textChunks: Record<"tEXt" | "zTXt" | "iTXt", Binary<Text>> = {
  tEXt: seqObj(["keyword", keyword], ["text", ascii(rest())]),
  zTXt: seqObj(["keyword", keyword], method, ["text", inflated.pipe(map(latin1))]),
  iTXt: seqObj(
    ["keyword", keyword],
    // The method means nothing in text that is not compressed.
    code("compression flag", [0, 1]).pipe(store(compressed), dispatch([anyByte(), method])),
    ["language", cstring()],
    ["translatedKeyword", cstring()],
    ["text", compressed.get().pipe(dispatch([utf8, inflated.pipe(reparse(utf8))]))],
  ),
};
