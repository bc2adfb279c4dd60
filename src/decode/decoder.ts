import type { ParseError } from "../core/errors.js";
import { hexByte } from "../core/quote.js";
import { concat, type Codec, type Invalid } from "./codec.js";
import { errorOnBytes, likelyCause } from "./explain.js";
import { legacyCodec } from "./legacy.js";
import { encodingNamed, sniffMark, sniffUnmarked } from "./sniff.js";
import { unicodeCodec } from "./unicode.js";

export interface DecoderOptions {
  /** The encoding of input that has no byte-order mark. */
  encoding?: string | undefined;
  source?: string | undefined;
}

export interface Decoded {
  /** The whole characters so far, up to the error if there is one. */
  text: string;
  error?: ParseError;
}

/** Takes the next chunk, with `last` set on the final one, which may be empty. */
export type Decoder = (chunk: Uint8Array, last: boolean) => Decoded;

/** How many of the first bytes are kept, to explain an error by. */
const HEAD = 64;

/** Makes a decoder whose text and error do not depend on how the input is cut. */
export function createDecoder({ encoding: label, source }: DecoderOptions = {}): Decoder {
  const named = label === undefined ? undefined : encodingNamed(label);
  const head: number[] = [];
  let waiting: Uint8Array = new Uint8Array();
  let encoding = named ?? "utf-8";
  let mark = 0;
  let codec: Codec | undefined;

  const explain = (invalid: Invalid): ParseError => {
    const offset = invalid.offset + mark;
    let cause = "the text is damaged, or is in another encoding";
    if (!named && !mark) cause = likelyCause(head.slice(0, offset), invalid);
    else if (invalid.truncated) cause = "the input ends in the middle of a character";
    else if (mark) cause = "the text is damaged, or its byte-order mark is wrong";
    const place = `byte ${offset} (${invalid.bytes.map(hexByte).join(" ")})`;
    const message = `invalid ${encoding.toUpperCase()} at ${place}: ${cause}`;
    return errorOnBytes(
      { code: "invalid-encoding", message },
      { offset, bytes: invalid.bytes },
      source,
    );
  };

  return (chunk, last) => {
    if (head.length < HEAD) head.push(...chunk.subarray(0, HEAD - head.length));
    if (!codec) {
      chunk = concat(waiting, chunk);
      let sniffed = sniffMark(chunk, last);
      if (sniffed && !sniffed.mark && !named) sniffed = sniffUnmarked(chunk, last);
      if (!sniffed) {
        waiting = new Uint8Array(chunk);
        return { text: "" };
      }
      if (sniffed.encoding && !sniffed.mark) {
        const name = sniffed.encoding.toUpperCase();
        const message = `this looks like ${name} without a byte-order mark (byte ${head.indexOf(0)} is zero); save it as UTF-8`;
        const zero = { offset: head.indexOf(0), bytes: [0] };
        return {
          text: "",
          error: errorOnBytes({ code: "unmarked-encoding", message }, zero, source),
        };
      }
      mark = sniffed.mark;
      encoding = sniffed.encoding ?? encoding;
      codec = (encoding.startsWith("utf-") ? unicodeCodec : legacyCodec)(encoding);
      chunk = chunk.subarray(mark);
    }
    const { text, invalid } = codec(chunk, last);
    return invalid ? { text, error: explain(invalid) } : { text };
  };
}
