import { saveInputs } from "../harness/inputs.js";
import { readName, selectWithTwins } from "../harness/names.js";
import { figure, printTable, withSpread } from "../harness/report.js";
import { alternate, checkContender } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { geometricMean, summarize, summarizeEach } from "../harness/stats.js";

/**
 * Gives each contender's MB/s on each input, and `overall`: the geometric mean, round by round. All
 * are from the setting of pretenuring that suits the contender better.
 */
export function race(workload, names, options, check = checkContender) {
  const inputs = saveInputs(workload, options);
  const entries = alternate(names, options, {
    check: (contender) => check(workload, contender, inputs, options),
    measure: (contender, flags) =>
      runJob("speed", { workload: workload.name, contender, inputs }, options, flags),
  }).map(({ name, runs, error }) => {
    if (!runs) return { name, error };
    return runs
      .map((rounds, index) => ({
        name,
        pretenuring: options.pretenuring[index],
        overall: summarize(rounds.map((round) => geometricMean(Object.values(round)))),
        byInput: summarizeEach(rounds),
      }))
      .reduce((a, b) => (b.overall.median > a.overall.median ? b : a));
  });
  return { inputs: inputs.map(({ name, bytes }) => ({ name, bytes })), entries };
}

/** How many times as fast `a` is as `b`, as a table's cell. It is empty unless both ran. */
export function ratio(entries, a, b) {
  const [x, y] = [a, b].map((name) => entries.find((entry) => entry.name === name)?.overall);
  return x && y ? `${figure(x.median / y.median)}×` : "";
}

export function measureSpeed(workload, options) {
  const names = selectWithTwins(workload.contenders, options);
  if (names.length === 0) return [];
  const { inputs, entries } = race(workload, names, options);
  entries.sort((a, b) => (b.overall?.median ?? 0) - (a.overall?.median ?? 0));

  const columns = inputs.length > 1 ? inputs.map(({ name }) => name) : [];
  const size = figure(inputs.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6);
  const source = workload.source?.(options) ?? "generated input";
  const peer = entries.find(({ name, overall }) => overall && !readName(name).own)?.name;
  printTable(
    {
      id: workload.name,
      title: `${workload.title}: MB/s on ${source} (${size} MB)`,
      headings: [
        ...columns,
        columns.length > 0 ? "Geometric mean" : "MB/s",
        "Pretenuring",
        ...(peer ? [`Against ${peer}`] : []),
      ],
    },
    entries,
    (entry) => [
      ...columns.map((name) => withSpread(entry.byInput[name])),
      withSpread(entry.overall),
      entry.pretenuring,
      ratio(entries, entry.name, peer),
    ],
  );
  const { name: measurement, title } = workload;
  return [{ measurement, title, source, unit: "MB/s", inputs, entries }];
}
