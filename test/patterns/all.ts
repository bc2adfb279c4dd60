// Usage: node scripts/run.js test/patterns/all.ts [SUITE...]
// Compares every pattern of the suites with the regexp engine. PROPERTY_SEED picks the texts.
import { root } from "../../scripts/entry-points.js";
import { SUITES } from "./suites.js";
import { supervise } from "./supervise.js";

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const chosen = process.argv.slice(2);

for (const suite of chosen.length ? chosen : Object.keys(SUITES)) {
  const { patterns, matched, comparisons, differences } = await supervise(root, suite, { seed });
  console.log(
    `${suite}: ${patterns} patterns, of which ${matched} matched some text;`,
    `${comparisons} comparisons, of which ${differences.length} differ`,
  );
  for (const difference of differences.slice(0, 10)) console.log(JSON.stringify(difference));
  if (differences.length) process.exitCode = 1;
}
