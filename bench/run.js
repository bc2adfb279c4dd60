import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { drawChart } from "./harness/chart.js";
import { createCommitSite } from "./harness/commit.js";
import { describeMachine, machineLine } from "./harness/machine.js";
import { readOptions, usage } from "./harness/options.js";
import { readName } from "./harness/names.js";
import { updatePage } from "./harness/page.js";
import { benchDir } from "./harness/paths.js";
import { createSite, install } from "./harness/prepare.js";
import { blocks, printBlock } from "./harness/report.js";
import { measureCrowded } from "./measurements/crowded.js";
import { measureLarge } from "./measurements/large.js";
import { measureMemory } from "./measurements/memory.js";
import { measureProfile } from "./measurements/profile.js";
import { measureDocuments, measureFeed, measureRecovery } from "./measurements/reuse.js";
import { measureScaling } from "./measurements/scaling.js";
import { measureSearch } from "./measurements/search.js";
import { measureSpeed } from "./measurements/speed.js";
import { measureStartup } from "./measurements/startup.js";
import { printSummary } from "./measurements/summary.js";
import { measureTiny } from "./measurements/tiny.js";
import { measureWriting } from "./measurements/writing.js";
import { workloads } from "./workloads/index.js";

const measurements = {
  ...Object.fromEntries(
    workloads.map((workload) => [
      workload.name,
      (options) => (options.profile ? measureProfile : measureSpeed)(workload, options),
    ]),
  ),
  crowded: measureCrowded,
  startup: measureStartup,
  large: measureLarge,
  search: measureSearch,
  tiny: measureTiny,
  memory: measureMemory,
  scaling: measureScaling,
  recovery: measureRecovery,
  feed: measureFeed,
  documents: measureDocuments,
  writing: measureWriting,
};

function save(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function methodLine({ rounds, pretenuring }) {
  const setting =
    pretenuring.length > 1
      ? "the better of those with and without pretenuring"
      : `with pretenuring ${pretenuring[0]}`;
  return `Medians of rounds (${rounds.race} in a race) ± half their range, ${setting}.`;
}

// Another commit may lack an example, or a function that a grammar uses. That is no fault of this one.
const isFault = ({ name, error }) => error !== undefined && !readName(name.split(", ").at(-1)).ref;

function main(args) {
  if (args[0] === "stream") {
    install();
    const command = [join(benchDir, "stream/run.js"), ...args.slice(1)];
    return spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 1;
  }
  const options = readOptions(args, Object.keys(measurements));
  if (options.help) {
    console.log(usage);
    return 0;
  }
  install();
  const { rounds, pretenuring, time, warmup, against } = options;
  const machine = describeMachine(options.node);
  const own = createSite();
  const sites = { own, commit: against && createCommitSite(against, own.workDir) };
  printBlock("machine", `${machineLine(machine)}.`);
  if (machine.load > machine.cores - 0.5) {
    console.log(
      `The machine is busy (load ${machine.load.toFixed(1)}), so timings will be unreliable.`,
    );
  }
  if (!options.profile) console.log(methodLine(options));

  const results = options.measurements.flatMap((name) =>
    measurements[name]({
      ...options,
      sites,
      workDir: own.workDir,
      rounds: rounds[name] ?? rounds.race,
    }),
  );
  if (results.length === 0) throw new Error("none of those contenders is in those measurements");
  const races = results.filter(({ source }) => source !== undefined);
  printSummary(races, options);

  const run = {
    date: new Date().toISOString(),
    machine,
    settings: { rounds, pretenuring, time, warmup, against },
    results,
  };
  if (options.json) save(options.json, `${JSON.stringify(run, null, 2)}\n`);
  if (options.chart) save(options.chart, drawChart({ ...run, races }));
  for (const page of options.update) updatePage(page, blocks);
  return results.some(({ entries }) => entries.some(isFault)) ? 1 : 0;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error.message}\nSee npm run bench -- --help`);
  process.exitCode = 2;
}
