// A page of bytes as text in one call, for a caller that will use only the parts that are ASCII.
import { converterOf, type Convert } from "../decode/whole.js";

/** A string that is kept holds on to the page that it was sliced from, so a page is small. */
export const PAGE = 2048;

/** What is used of Node's `Buffer`. */
interface HostBuffer {
  readonly prototype: object;
  from(buffer: ArrayBufferLike, start: number, size: number): { toString(as: "latin1"): string };
}

/** Where the host has a `Buffer`, this is a plain copy. */
function byBuffer(): Convert | undefined {
  const { Buffer } = globalThis as { Buffer?: HostBuffer };
  // The polyfill for browsers lacks this method, and converts a byte at a time.
  if (!Buffer?.prototype || !("latin1Slice" in Buffer.prototype)) return undefined;
  return (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

const LOW_BITS = 0x7f7f7f7f;

/** Without its top bit, each byte is a whole character of UTF-8. */
function byDecoder(): Convert {
  const utf8 = converterOf("utf-8");
  const copy = new Uint8Array(PAGE);
  const words = new Int32Array(copy.buffer);
  return (bytes) => {
    const size = bytes.length;
    copy.set(bytes);
    for (let i = 0, count = (size + 3) >> 2; i < count; i += 4) {
      words[i]! &= LOW_BITS;
      words[i + 1]! &= LOW_BITS;
      words[i + 2]! &= LOW_BITS;
      words[i + 3]! &= LOW_BITS;
    }
    return utf8(size === PAGE ? copy : copy.subarray(0, size));
  };
}

let convert: Convert | undefined;

/** One character for each of at most `PAGE` bytes. It is the right one if the byte is ASCII. */
export function looseAscii(bytes: Uint8Array): string {
  return (convert ??= byBuffer() ?? byDecoder())(bytes);
}
