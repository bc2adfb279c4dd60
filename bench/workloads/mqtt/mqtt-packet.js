import mqtt from "mqtt-packet";
import { chunksOf } from "./chunks.js";

export function parse(bytes) {
  const packets = [];
  const parser = mqtt.parser();
  parser.on("packet", (packet) => packets.push(packet));
  for (const chunk of chunksOf(bytes)) parser.parse(chunk);
  return packets;
}
