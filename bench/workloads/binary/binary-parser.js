import { Parser } from "binary-parser";

const record = new Parser()
  .uint32be("id")
  .doublebe("time")
  .uint8("kind")
  .uint8("battery")
  .int16le("x")
  .int16le("y")
  .int16le("z")
  .floatle("temperature")
  .int32be("pressure")
  .uint16be("port")
  .uint16be("checksum");

const file = new Parser().array("records", { type: record, readUntil: "eof" });

export const parse = (bytes) => file.parse(bytes).records;
