import { createRandom } from "../../harness/random.js";
import { createWriter } from "../words.js";

const STATUSES = ["OK", "PONG", "QUEUED"];

function encode(reply) {
  if (reply === null) return "$-1\r\n";
  if (typeof reply === "number") return `:${reply}\r\n`;
  if (Array.isArray(reply)) return `*${reply.length}\r\n${reply.map(encode).join("")}`;
  if (STATUSES.includes(reply)) return `+${reply}\r\n`;
  return `$${Buffer.byteLength(reply)}\r\n${reply}\r\n`;
}

/** The replies to a pipeline of common commands, in RESP2, as bytes and as their values. */
export function generate(count = 3000) {
  const random = createRandom(0x165667b1);
  const { between, chance, list, pick } = random;
  const { word, sentence, hex } = createWriter(random);
  const key = () => `${word()}:${between(1, 99_999)}`;
  const cached = () => JSON.stringify({ id: hex(12), title: sentence(between(2, 30)) });
  const get = () => (chance(0.15) ? null : pick([cached, () => hex(32), key])());
  const set = () => pick(STATUSES);
  const increment = () => between(-2, 10 ** between(1, 7));
  const hash = () => list(between(2, 8), () => [word(), sentence(between(1, 3))]).flat();
  const getMany = () => list(between(2, 10), get);
  const scan = () => [String(between(0, 9999)), list(between(0, 10), key)];
  const commands = [get, get, get, set, set, increment, increment, hash, getMany, scan];
  const replies = list(count, () => pick(commands)());
  return { bytes: Buffer.from(replies.map(encode).join("")), replies };
}
