import { zipSync } from "fflate";
import { createRandom } from "../../harness/random.js";
import { createWriter } from "../words.js";
import { findEnd } from "./end.js";

/** An archive of a source tree, made by fflate. Some entries have an extra field or a comment. */
export function generate(count = 2000) {
  const random = createRandom(0x27d4eb2f);
  const { between, chance, list, pick } = random;
  const { word, sentence } = createWriter(random);
  const files = list(count, (index) => {
    const folder = list(between(1, 4), word).join("/");
    const name = `${folder}/${sentence(1)}-${index}.${pick(["ts", "js", "json", "md", "png"])}`;
    const options = {
      level: name.endsWith(".png") ? 0 : 1,
      mem: 0,
      mtime: new Date(2024, between(0, 11), between(1, 28), between(8, 20), between(0, 59)),
      // The extended timestamp that Info-ZIP adds.
      ...(chance(0.5) && {
        extra: { 0x5455: Uint8Array.of(1, ...list(4, () => between(0, 101))) },
      }),
      ...(chance(0.03) && { comment: sentence(4) }),
    };
    return [name, [new TextEncoder().encode(sentence(between(0, 40))), options]];
  });
  return zipSync(Object.fromEntries(files));
}

export const directoryOffset = (bytes) => Buffer.from(bytes).readUInt32LE(findEnd(bytes) + 16);
