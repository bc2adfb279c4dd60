import { saveInputs } from "../harness/prepare.js";
import { figure, printTable, withSpread } from "../harness/report.js";
import { checkContender, collect, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { workloads } from "../workloads/index.js";

export function measureMemory(options) {
  const { rounds, workDir } = options;
  return workloads.flatMap((workload) => {
    const inputs = saveInputs(workload, options);
    const input = inputs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
    const entries = collect(select(workload.contenders, options), rounds, {
      check: (contender) => checkContender(workload, contender, inputs, options),
      measure: (contender) =>
        runJob("memory", { workload: workload.name, contender, input, workDir }, ["--expose-gc"]),
    });
    if (entries.length === 0) return [];
    const { name, bytes } = input;
    const title = `${workload.title}: MB of memory for one parse of ${name} (${figure(bytes / 1e6)} MB)`;
    printTable(
      title,
      ["process peak", "of that, the parse", "heap kept after"],
      entries,
      ({ figures }) => Object.values(figures).map(withSpread),
    );
    return [
      {
        measurement: "memory",
        workload: workload.name,
        title,
        unit: "MB",
        inputs: [{ name, bytes }],
        entries,
      },
    ];
  });
}
