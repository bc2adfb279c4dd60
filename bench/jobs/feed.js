import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createFeed } from "pipeparse/stream";
import { inTurns, onEngine } from "../harness/turns.js";

const COUNT = 100_000;
const CHUNK = 1024;

/** Milliseconds for one Redis array, whole and in chunks. */
export async function run({ contender, workDir }) {
  const { reply } = await import(pathToFileURL(join(workDir, "resp.mjs")));
  const item = onEngine(reply, contender);
  const strings = Array.from({ length: COUNT }, (_, index) => `value:${index}`);
  const bulks = strings.map((text) => `$${text.length}\r\n${text}\r\n`);
  const bytes = new TextEncoder().encode(`*${COUNT}\r\n${bulks.join("")}`);
  const feedAll = () => {
    const feed = createFeed(item);
    const values = [];
    for (let at = 0; at < bytes.length; at += CHUNK)
      values.push(...feed.push(bytes.subarray(at, at + CHUNK)));
    if (values[0]?.[COUNT - 1] !== strings.at(-1)) throw new Error("the array did not come");
  };
  const [whole, fed] = inTurns([() => void item.parseOrThrow(bytes), feedAll], 7, 3);
  return { whole, fed };
}
