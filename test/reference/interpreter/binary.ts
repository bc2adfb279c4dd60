import { hex, quote } from "./diagnostics.js";
import { FAILED, success, type Env, type Handler, type Reader } from "./reader.js";

const sized = (size: number) => (size === 1 ? "1 byte" : `${size} bytes`);

/** Reads `size` bytes, and gives what `decode` makes of them. */
function fixed(reader: Reader, at: number, env: Env, size: number, name: string, decode) {
  if (size < 0) return reader.reject(`a count of ${size} is negative`, at, at);
  const left = reader.input.length - at;
  if (size > left) {
    if (!left) return reader.fail(at, name);
    const span = reader.locate(at, at + left);
    reader.keep([{ rank: at, expected: [name], context: [], found: `only ${sized(left)}`, span }]);
    return FAILED;
  }
  return success(decode(reader.input.subarray(at, at + size)), at + size, env);
}

function exactly(reader: Reader, at: number, env: Env, values: number[], name: string, value) {
  const matched = values.findIndex((byte, index) => reader.input[at + index] !== byte);
  if (matched < 0) return success(value, at + values.length, env);
  if (!matched) return reader.fail(at, name);
  if (at + matched === reader.input.length) return fixed(reader, at, env, values.length, name);
  const found = [...reader.input.subarray(at, at + matched + 1)].map(hex).join(" ");
  const span = reader.locate(at, at + matched + 1);
  reader.keep([{ rank: at, expected: [name], context: [], found, span, matched }]);
  return FAILED;
}

const highFirst = (bytes: Uint8Array, endian: string) =>
  endian === "le" ? Buffer.from(bytes).reverse() : Buffer.from(bytes);

const integer =
  (name: string, cut: (bits: number, value: bigint) => bigint): Handler =>
  (reader, { bits, endian }, at, env) =>
    fixed(reader, at, env, bits / 8, `${bits / 8}-byte ${name}`, (bytes) => {
      const value = cut(bits, BigInt("0x" + highFirst(bytes, endian).toString("hex")));
      return bits === 64 ? value : Number(value);
    });

function decoded(reader: Reader, start: number, stop: number, end: number, env: Env) {
  const bytes = Buffer.from(reader.input.subarray(start, stop));
  return Buffer.from(bytes.toString()).equals(bytes)
    ? success(bytes.toString(), end, env)
    : reader.reject("text is not valid utf-8", start, stop);
}

const takeBytes: Handler = (reader, { count }, at, env) =>
  fixed(reader, at, env, count, sized(count), (bytes) => bytes);

export const binary: Record<string, Handler> = {
  byte: (reader, { value }, at, env) => exactly(reader, at, env, [value], hex(value), value),

  bytes(reader, { values }, at, env) {
    const name = typeof values === "string" ? quote(values) : values.map(hex).join(" ");
    const codes = [...Buffer.from(values)];
    return exactly(reader, at, env, codes, name, reader.input.subarray(at, at + codes.length));
  },

  anyByte: (reader, _, at, env) => fixed(reader, at, env, 1, "any byte", ([byte]) => byte),
  takeBytes,
  restBytes: ({ input }, _, at, env) => success(input.subarray(at), input.length, env),
  uint: integer("unsigned integer", BigInt.asUintN),
  int: integer("integer", BigInt.asIntN),

  float: (reader, { bits, endian }, at, env) =>
    fixed(reader, at, env, bits / 8, `${bits / 8}-byte float`, (bytes) =>
      highFirst(bytes, endian)[bits === 32 ? "readFloatBE" : "readDoubleBE"](),
    ),

  bitSeq(reader, { widths, endian, lowFirst }, at, env) {
    const size = widths.reduce((sum, width) => sum + width) / 8;
    return fixed(reader, at, env, size, sized(size), (bytes) => {
      const bits = [...highFirst(bytes, endian)].flatMap((byte) => [
        ...byte.toString(2).padStart(8, "0"),
      ]);
      return widths.map((width) =>
        parseInt("0" + bits.splice(lowFirst ? bits.length - width : 0, width).join(""), 2),
      );
    });
  },

  encoded(reader, part, at, env) {
    const bytes = takeBytes(reader, part, at, env);
    return bytes.ok ? decoded(reader, at, bytes.end, bytes.end, env) : bytes;
  },

  cstring(reader, _, at, env) {
    const { length } = reader.input;
    const zero = reader.input.indexOf(0, at);
    if (zero >= 0) return decoded(reader, at, zero, zero + 1, env);
    return reader.fail(length, at < length ? "0x00" : "zero-terminated string");
  },

  varint(reader, { bigint, signed, bits = Infinity }, at, env) {
    const { input } = reader;
    const end = input.findIndex((byte, index) => index >= at && byte < 0x80) + 1;
    const limit = at + Math.ceil(bits / 7);
    const tooWide = () => reader.reject(`varint does not fit in ${bits} bits`, at, limit);
    if (end ? end > limit : input.length >= limit) return tooWide();
    if (!end)
      return reader.fail(input.length, at < input.length ? "the rest of a varint" : "varint");
    const unsigned = [...input.slice(at, end)].reduceRight(
      (sum, n) => sum * 128n + BigInt(n % 128),
      0n,
    );
    const cut = signed ? BigInt.asIntN : BigInt.asUintN;
    const value = cut(7 * (end - at), unsigned);
    if (bits < Infinity && cut(bits, value) !== value) return tooWide();
    if (bigint) return success(value, end, env);
    return !Number.isSafeInteger(Number(value))
      ? reader.reject("varint is too large to hold exactly", at, end)
      : success(Number(value), end, env);
  },
};
