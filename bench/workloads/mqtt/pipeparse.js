import { seq, succeed } from "pipeparse";
import { encoded, lengthPrefixed, restBytes, uint, varint } from "pipeparse/binary";
import { combine, dispatch } from "pipeparse/combinators";
import { createFeed } from "pipeparse/stream";
import { chunksOf } from "./chunks.js";

const PUBLISH = 0x30;

function publish(flags) {
  const qos = (flags >> 1) & 3;
  return seq(encoded(uint(16)), qos ? uint(16) : succeed(undefined), restBytes()).pipe(
    combine((topic, messageId, payload) => ({
      cmd: "publish",
      qos,
      dup: !!(flags & 8),
      retain: !!(flags & 1),
      topic,
      messageId,
      payload,
    })),
    lengthPrefixed(varint({ bits: 28 })),
  );
}

/** The packets that carry a message, by their first byte. */
export function grammar() {
  const flags = Array.from({ length: 16 }, (_, each) => each).filter((each) => (each & 6) !== 6);
  return uint(8).pipe(dispatch(new Map(flags.map((each) => [PUBLISH | each, publish(each)]))));
}

export const adapt = (packet) => (bytes) => {
  const packets = [];
  const feed = createFeed(packet);
  for (const chunk of chunksOf(bytes)) for (const each of feed.push(chunk)) packets.push(each);
  packets.push(...feed.end());
  return packets;
};
