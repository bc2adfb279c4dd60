import { Parser } from "binary-parser";
import { findEnd } from "./end.js";

const end = new Parser().uint32le("signature", { assert: 0x06054b50 }).seek(12).uint32le("offset");

/** binary-parser's listing of an archive. `text(parser, key, lengthKey)` adds a field of text. */
export function createLister(text) {
  const header = new Parser()
    .uint32le("signature", { assert: 0x02014b50 })
    .uint16le("madeBy")
    .uint16le("needs")
    .uint16le("flags")
    .uint16le("method")
    .uint16le("time")
    .uint16le("date")
    .uint32le("crc32")
    .uint32le("compressedSize")
    .uint32le("size")
    .uint16le("nameLength")
    .uint16le("extraLength")
    .uint16le("commentLength")
    .seek(4)
    .uint32le("attributes")
    .uint32le("offset");
  const named = text(header, "name", "nameLength").buffer("extra", { length: "extraLength" });
  const entry = text(named, "comment", "commentLength");
  const directory = new Parser().array("entries", { type: entry, readUntil: "eof" });
  return (bytes) => {
    const at = findEnd(bytes);
    const { offset } = end.parse(bytes.subarray(at));
    return directory.parse(bytes.subarray(offset, at)).entries;
  };
}
