import { rmSync } from "node:fs";

export default function teardown() {
  rmSync(JSON.parse(process.env.PIPEPARSE_PACKED).folder, { recursive: true });
}
