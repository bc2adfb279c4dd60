// The data of the three kinds of text chunk.
import { inflateSync } from "node:zlib";
import { generate, lookahead, seqObj } from "pipeparse";
import { anyByte, byte, cstring, encoded, restBytes } from "pipeparse/binary";
import { chain, label, manyTill, map, must, named, reparse, tryMap } from "pipeparse/combinators";
import { latin1, type Binary } from "./chunk.js";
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
  map(latin1),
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

const utf8 = lookahead(restBytes()).pipe(chain((data) => encoded(data.length)));

export const textChunks = new Map<string, Binary<Text>>([
  ["tEXt", seqObj(["keyword", keyword], ["text", restBytes().pipe(map(latin1))])],
  ["zTXt", seqObj(["keyword", keyword], method, ["text", inflated.pipe(map(latin1))])],
  [
    "iTXt",
    generate(function* () {
      const name = yield* keyword;
      const compressed = yield* code("compression flag", [0, 1]);
      // The method means nothing in text that is not compressed.
      yield* compressed ? method : anyByte();
      const language = yield* cstring();
      const translatedKeyword = yield* cstring();
      const text = yield* compressed ? inflated.pipe(reparse(utf8)) : utf8;
      return { keyword: name, text, language, translatedKeyword };
    }),
  ],
]);
