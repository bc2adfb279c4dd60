const RECORD_SIZE = 32;

export function parse(bytes) {
  const { buffer, byteOffset, length } = bytes;
  if (length % RECORD_SIZE !== 0)
    throw new SyntaxError(`a record is cut short at offset ${length}`);
  const view = new DataView(buffer, byteOffset, length);
  const records = [];
  for (let at = 0; at < length; at += RECORD_SIZE) {
    records.push({
      id: view.getUint32(at),
      time: view.getFloat64(at + 4),
      kind: view.getUint8(at + 12),
      battery: view.getUint8(at + 13),
      x: view.getInt16(at + 14, true),
      y: view.getInt16(at + 16, true),
      z: view.getInt16(at + 18, true),
      temperature: view.getFloat32(at + 20, true),
      pressure: view.getInt32(at + 24),
      port: view.getUint16(at + 28),
      checksum: view.getUint16(at + 30),
    });
  }
  return records;
}
