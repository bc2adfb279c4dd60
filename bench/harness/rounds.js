import { readName } from "./names.js";
import { bundleExample } from "./prepare.js";
import { runJob, siteOf } from "./spawn.js";
import { summarizeEach } from "./stats.js";

/** V8's pretenuring of allocation sites can halve one contender's speed and help another's. */
export const PRETENURING = { on: [], off: ["--no-allocation-site-pretenuring"] };

function progress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/**
 * Checks each entry, then measures it once a round for each setting of pretenuring. The order
 * reverses every round, so a drift in the machine's speed falls on all alike. Gives `{ name, error }`
 * or `{ name, runs }` for each, where `runs` has the rounds of each setting.
 */
export function alternate(names, { rounds, pretenuring }, { check, measure }) {
  const entries = names.map((name) => ({ name, runs: pretenuring.map(() => []) }));
  const step = (entry, stage, action) => {
    if (entry.error !== undefined) return;
    progress(`${stage}: ${entry.name}`);
    try {
      action();
    } catch (error) {
      entry.error = error.message;
      delete entry.runs;
    }
  };
  if (check) for (const entry of entries) step(entry, "checking", () => check(entry.name));
  for (let round = 1; round <= rounds; round++) {
    for (const entry of round % 2 ? entries : entries.toReversed()) {
      for (const [index, setting] of pretenuring.entries()) {
        step(entry, `round ${round} of ${rounds}`, () =>
          entry.runs[index].push(measure(entry.name, PRETENURING[setting])),
        );
      }
    }
  }
  progress("");
  return entries;
}

/** `alternate` for jobs that give costs, as `{ key: number }`. Each key keeps its lower median. */
export function collect(names, options, steps) {
  return alternate(names, options, steps).map(({ name, runs, error }) => {
    if (!runs) return { name, error };
    const [figures, ...others] = runs.map(summarizeEach);
    for (const [key, summary] of others.flatMap(Object.entries))
      if (summary.median < figures[key].median) figures[key] = summary;
    return { name, figures };
  });
}

const checked = new Set();

/** Throws unless the contender loads, builds the right values and refuses bad input. */
export function checkContender(workload, contender, inputs, options) {
  const key = [workload.name, contender, ...inputs.map(({ name }) => name)].join(" ");
  if (checked.has(key)) return;
  if (workload.example && readName(contender).own)
    bundleExample(workload.example, siteOf(contender, options));
  runJob("check", { workload: workload.name, contender, inputs }, options);
  checked.add(key);
}
