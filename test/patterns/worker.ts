// Usage: worker.ts SUITE SEED COUNT
// Compares about COUNT patterns of a suite, and tells its parent of each before and after.
import { Random } from "../../src/inspect/sample/random.js";
import { compare } from "./compare.js";
import { SUITES } from "./suites.js";

const [suite, seed, count] = [process.argv[2], ...process.argv.slice(3).map(Number)];
const tell = (message) => new Promise((resolve) => process.send(message, resolve));

const all = SUITES[suite](seed);
const random = new Random(seed);
for (const pattern of all.filter(() => random.chance(count / all.length))) {
  await tell({ starting: String(pattern).slice(0, 300) });
  await tell({ report: await compare(pattern, seed) });
}
process.disconnect();
