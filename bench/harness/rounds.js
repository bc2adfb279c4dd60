import { bundleExample } from "./prepare.js";
import { runJob } from "./spawn.js";
import { summarizeEach } from "./stats.js";

export const ENGINES = ["pipeparse", "pipeparse-compiled"];

function progress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/**
 * Checks each entry, then measures it once a round. The order reverses every round, so a drift
 * in the machine's speed falls on all alike. Gives `{ name, rounds }` or `{ name, error }` for each.
 */
export function alternate(names, rounds, { check, measure }) {
  const entries = names.map((name) => ({ name, rounds: [] }));
  const step = (entry, stage, action) => {
    if (entry.error !== undefined) return;
    progress(`${stage}: ${entry.name}`);
    try {
      action();
    } catch (error) {
      entry.error = error.message;
      delete entry.rounds;
    }
  };
  if (check) for (const entry of entries) step(entry, "checking", () => check(entry.name));
  for (let round = 1; round <= rounds; round++) {
    for (const entry of round % 2 ? entries : entries.toReversed()) {
      step(entry, `round ${round} of ${rounds}`, () => entry.rounds.push(measure(entry.name)));
    }
  }
  progress("");
  return entries;
}

/** `alternate` for jobs that give `{ key: number }`. An entry's `figures` summarise each key. */
export function collect(names, rounds, steps) {
  return alternate(names, rounds, steps).map(({ name, rounds, error }) =>
    rounds ? { name, figures: summarizeEach(rounds) } : { name, error },
  );
}

/** Keeps the contenders that `--only` and `--skip` leave in. */
export function select(names, { only, skip }) {
  return names.filter((name) => (!only || only.includes(name)) && !skip?.includes(name));
}

const checked = new Set();

/** Throws unless the contender loads, builds the right values and refuses bad input. */
export function checkContender(workload, contender, inputs, { workDir }) {
  const key = [workload.name, contender, ...inputs.map(({ name }) => name)].join(" ");
  if (checked.has(key)) return;
  if (workload.example && contender.startsWith("pipeparse"))
    bundleExample(workload.example, workDir);
  runJob("check", { workload: workload.name, contender, inputs, workDir });
  checked.add(key);
}
