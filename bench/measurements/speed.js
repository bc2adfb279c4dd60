import { saveInputs } from "../harness/prepare.js";
import { figure, judge, printTable, printTargets, withSpread } from "../harness/report.js";
import { alternate, checkContender, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { geometricMean, summarize, summarizeEach } from "../harness/stats.js";

/** Gives each contender's MB/s on each input, and `overall`: the geometric mean, round by round. */
export function race(workload, names, options, check = checkContender) {
  const { rounds, time, warmup, workDir } = options;
  const inputs = saveInputs(workload, options);
  const entries = alternate(names, rounds, {
    check: (contender) => check(workload, contender, inputs, options),
    measure: (contender) =>
      runJob("speed", { workload: workload.name, contender, inputs, time, warmup, workDir }),
  }).map(({ name, rounds, error }) =>
    rounds
      ? {
          name,
          overall: summarize(rounds.map((round) => geometricMean(Object.values(round)))),
          byInput: summarizeEach(rounds),
        }
      : { name, error },
  );
  return { inputs: inputs.map(({ name, bytes }) => ({ name, bytes })), entries };
}

/** How many times as fast `a` is as `b`, if both ran. */
export function ratio(entries, a, b) {
  const [x, y] = [a, b].map((name) => entries.find((entry) => entry.name === name)?.overall);
  return x && y && x.median / y.median;
}

export function measureSpeed(workload, options) {
  const names = select(workload.contenders, options);
  if (names.length === 0) return [];
  const { inputs, entries } = race(workload, names, options);
  entries.sort((a, b) => (b.overall?.median ?? 0) - (a.overall?.median ?? 0));

  const columns = inputs.length > 1 ? inputs.map(({ name }) => name) : [];
  const own = entries.filter((e) => e.overall && e.name.startsWith("pipeparse")).map((e) => e.name);
  const size = figure(inputs.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6);
  const source = workload.source(options);
  printTable(
    `${workload.title}: MB/s on ${source} (${size} MB)`,
    [
      ...columns,
      columns.length > 0 ? "geometric mean" : "MB/s",
      ...own.map((name) => `${name} is`),
    ],
    entries,
    (entry) => [
      ...columns.map((name) => withSpread(entry.byInput[name])),
      withSpread(entry.overall),
      ...own.map((name) => `${figure(ratio(entries, name, entry.name))}×`),
    ],
  );
  const targets = workload.targets
    .filter(([a, b]) => names.includes(a) && names.includes(b))
    .map(([a, b, atLeast]) => judge(`${a} against ${b}`, ratio(entries, a, b), "×", { atLeast }));
  printTargets(targets);
  return [
    {
      measurement: workload.name,
      title: workload.title,
      source,
      unit: "MB/s",
      inputs,
      entries,
      targets,
    },
  ];
}
