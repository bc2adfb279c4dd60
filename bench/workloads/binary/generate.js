import { createRandom } from "../../harness/random.js";

/** A sensor's readings: 32 bytes each, in both byte orders, as `[key, DataView type, little-endian]`. */
const LAYOUT = [
  ["id", "Uint32"],
  ["time", "Float64"],
  ["kind", "Uint8"],
  ["battery", "Uint8"],
  ["x", "Int16", true],
  ["y", "Int16", true],
  ["z", "Int16", true],
  ["temperature", "Float32", true],
  ["pressure", "Int32"],
  ["port", "Uint16"],
  ["checksum", "Uint16"],
];
export const RECORD_SIZE = 32;

/** Random records, as bytes and as the values that they hold. */
export function generate(count = 30_000) {
  const { between, fraction, list } = createRandom(0xc2b2ae35);
  const records = list(count, (id) => ({
    id,
    time: 1.7e9 + id + fraction(),
    kind: between(0, 7),
    battery: between(0, 255),
    x: between(-32768, 32767),
    y: between(-32768, 32767),
    z: between(-32768, 32767),
    temperature: Math.fround(fraction() * 80 - 30),
    pressure: between(-200_000, 200_000),
    port: between(0, 65535),
    checksum: between(0, 65535),
  }));
  const bytes = new Uint8Array(count * RECORD_SIZE);
  const view = new DataView(bytes.buffer);
  let offset = 0;
  for (const record of records) {
    for (const [key, type, littleEndian] of LAYOUT) {
      view[`set${type}`](offset, record[key], littleEndian);
      offset += globalThis[`${type}Array`].BYTES_PER_ELEMENT;
    }
  }
  return { bytes, records };
}
