// Usage: npm run fuzz -- [--seconds 120] [--seed 1] [NAME...]
// Fuzzes the examples in turn, with one seed after another, until the time is up.
import { parseArgs } from "node:util";
import { examples } from "../../examples/cli/examples.js";
import { fuzz } from "./fuzz.js";

const BATCH = 500;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: "string", default: "120" }, seed: { type: "string", default: "1" } },
});
const runs = examples
  .filter(({ name }) => !positionals.length || positionals.includes(name))
  .map((example) => ({ example, mutants: 0, valid: 0, failed: false }));
if (runs.length < Math.max(positionals.length, 1) || !(+values.seconds > 0 && +values.seed >= 0)) {
  const names = examples.map(({ name }) => name).join(" ");
  console.error(`Usage: npm run fuzz -- [--seconds N] [--seed N] [${names}]`);
  process.exit(2);
}

const deadline = Date.now() + 1000 * +values.seconds;
for (let seed = +values.seed; Date.now() < deadline && runs.some((run) => !run.failed); seed++) {
  for (const run of runs.filter(({ failed }) => !failed)) {
    try {
      run.valid += fuzz(run.example, seed, BATCH);
      run.mutants += BATCH;
    } catch (error) {
      run.failed = true;
      console.error(error);
    }
  }
}

for (const { example, mutants, valid, failed } of runs) {
  console.log(
    `${example.name}: ${mutants} mutants, ${valid} valid${failed ? ", then FAILED" : ""}`,
  );
}
process.exitCode = runs.some((run) => run.failed) ? 1 : 0;
