/** Where the record that ends an archive starts. A comment may follow it, so it is searched for. */
export function findEnd(bytes) {
  for (let at = bytes.length - 22; at >= 0; at--) {
    if (bytes[at] === 0x50 && bytes[at + 1] === 0x4b && bytes[at + 2] === 5 && bytes[at + 3] === 6)
      return at;
  }
  return bytes.length;
}
