import { generate } from "./generate.js";

export const expected = () => generate().packets;

export const comparable = (packets) =>
  packets.map(({ cmd, qos, dup, retain, topic, messageId, payload }) => [
    [cmd, qos, dup, retain, topic, messageId],
    Buffer.from(payload).toString("hex"),
  ]);

export const valid = [[Buffer.alloc(0), []]];

/** A quality of service of 3, and a topic that is longer than its packet. */
export const invalid = [Buffer.from([0x36, 3, 0, 1, 97]), Buffer.from([0x30, 3, 0, 9, 97])];
