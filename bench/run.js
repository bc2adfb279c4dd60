import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { drawChart } from "./harness/chart.js";
import { describeMachine, machineLine } from "./harness/machine.js";
import { readOptions, usage } from "./harness/options.js";
import { benchDir } from "./harness/paths.js";
import { createWorkDir, install } from "./harness/prepare.js";
import { measureCrowded } from "./measurements/crowded.js";
import { measureMemory } from "./measurements/memory.js";
import { measureProfile } from "./measurements/profile.js";
import { measureScaling } from "./measurements/scaling.js";
import { measureSpeed } from "./measurements/speed.js";
import { measureStartup } from "./measurements/startup.js";
import { measureTiny } from "./measurements/tiny.js";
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
  tiny: measureTiny,
  memory: measureMemory,
  scaling: measureScaling,
};

function save(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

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
  const { rounds, otherRounds, time, warmup } = options;
  const machine = describeMachine();
  console.log(machineLine(machine));
  if (machine.load > machine.cores - 0.5) {
    console.log(
      `The machine is busy (load ${machine.load.toFixed(1)}), so timings will be unreliable.`,
    );
  }
  const others = otherRounds === rounds ? "" : ` (${otherRounds} outside json, expr and binary)`;
  if (!options.profile) console.log(`Rounds: ${rounds}${others}. Medians, ± half the range.`);

  const workDir = createWorkDir();
  const results = options.measurements.flatMap((name) => {
    const isRace = workloads.some((workload) => workload.name === name);
    return measurements[name]({ ...options, workDir, rounds: isRace ? rounds : otherRounds });
  });
  if (results.length === 0) throw new Error("none of those contenders is in those measurements");

  const run = {
    date: new Date().toISOString(),
    machine,
    settings: { rounds, otherRounds, time, warmup },
    results,
  };
  if (options.json) save(options.json, `${JSON.stringify(run, null, 2)}\n`);
  if (options.chart) save(options.chart, drawChart(run));
  return results.some(({ entries }) => entries.some(({ error }) => error !== undefined)) ? 1 : 0;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error.message}\nSee npm run bench -- --help`);
  process.exitCode = 2;
}
