import { createRandom } from "../../harness/random.js";
import { createWriter } from "../words.js";

/** Settings as people write them, and then a lock file's array of tables. */
export function generate() {
  const random = createRandom(0xb55a4f09);
  const { between, chance, list, pick } = random;
  const { word, sentence, hex } = createWriter(random);
  const version = () => list(3, () => between(0, 20)).join(".");
  const crate = () => `${word()}-${word()}`;

  const service = (index) => `# ${sentence(between(4, 10))}
[services.${word()}-${index}]
description = "${sentence(between(3, 12))}${chance(0.2) ? String.raw`\t\"${word()}\"` : ""}"
enabled = ${chance(0.8)}
ports = [${list(between(1, 4), () => between(1024, 65_535)).join(", ")}]
timeout = ${between(1, 60)}.${between(1, 9)}  # seconds
limits.memory = ${between(1, 64)}_000_000
limits.files = ${between(64, 4096)}
path = '/srv/${word()}/${word()}'
deployed = 2024-0${between(1, 9)}-${between(10, 28)}T${between(10, 23)}:${between(10, 59)}:00Z
client = { version = "${version()}", features = ["${word()}", "${word()}"], optional = ${chance(0.5)} }
${chance(0.2) ? `notes = """\n${sentence(10)}\n${sentence(8)}\n"""\n` : ""}`;

  const locked = () => `[[package]]
name = "${crate()}"
version = "${version()}"
source = "${pick(["registry", "git"])}+https://example.com/${word()}"
checksum = "${hex(64)}"
dependencies = [
${list(between(1, 8), () => ` "${crate()}",\n`).join("")}]
`;

  return [...list(250, service), ...list(400, locked)].join("\n");
}
