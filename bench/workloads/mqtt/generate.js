import mqtt from "mqtt-packet";
import { createRandom } from "../../harness/random.js";

const TOPICS = ["sensors/hall/temperature", "fleet/truck-12/position", "cameras/gate/frame"];

/** Messages of 200 bytes to 20 kB, as many of each order of size. */
export function generate() {
  const random = createRandom(1883);
  const packets = random.list(500, (index) => {
    const qos = random.between(0, 1);
    const size = Math.round(200 * 100 ** random.fraction());
    return {
      cmd: "publish",
      qos,
      dup: false,
      retain: random.chance(0.1),
      topic: random.pick(TOPICS),
      messageId: qos ? index + 1 : undefined,
      payload: Buffer.alloc(size, index),
    };
  });
  return { packets, bytes: Buffer.concat(packets.map((packet) => mqtt.generate(packet))) };
}
