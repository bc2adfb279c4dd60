// dns-packet follows pointers but never writes one, so the names are written here, as a server would.
import packet from "dns-packet";

const HEADER_SIZE = 12;
const SOA_NUMBERS_SIZE = 20;

/** Encodes a message with each repeated suffix of a name as a pointer (RFC 1035, 4.1.4). */
export function compress(message) {
  const bytes = [...packet.encode(message).subarray(0, HEADER_SIZE)];
  const offsets = new Map();
  const pair = (number) => [number >> 8, number & 0xff];

  function writeName(name) {
    if (name === "" || name === ".") return bytes.push(0);
    if (offsets.has(name)) return bytes.push(...pair(0xc000 | offsets.get(name)));
    offsets.set(name, bytes.length);
    const [label, ...rest] = name.split(".");
    bytes.push(label.length, ...Buffer.from(label));
    writeName(rest.join("."));
  }

  function writeData({ type, data }, uncompressed) {
    if (type === "NS" || type === "CNAME") {
      writeName(data);
    } else if (type === "MX") {
      bytes.push(...pair(data.preference));
      writeName(data.exchange);
    } else if (type === "SOA") {
      writeName(data.mname);
      writeName(data.rname);
      bytes.push(...uncompressed.subarray(-SOA_NUMBERS_SIZE));
    } else {
      bytes.push(...uncompressed);
    }
  }

  /** Writes an entry's name, and gives what dns-packet would write after it. */
  function begin(codec, entry) {
    writeName(entry.name);
    const encoded = Buffer.alloc(codec.encodingLength(entry));
    codec.encode(entry, encoded);
    return encoded.subarray(packet.name.encodingLength(entry.name));
  }

  for (const question of message.questions) bytes.push(...begin(packet.question, question));
  for (const record of [...message.answers, ...message.authorities, ...message.additionals]) {
    // The type, class and time to live take 8 bytes, and the data's length 2.
    const rest = begin(packet.answer, record);
    const start = bytes.push(...rest.subarray(0, 10));
    writeData(record, rest.subarray(10));
    bytes.splice(start - 2, 2, ...pair(bytes.length - start));
  }
  return Buffer.from(bytes);
}
