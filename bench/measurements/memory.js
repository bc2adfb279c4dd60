import { saveInputs } from "../harness/inputs.js";
import { selectWithTwins } from "../harness/names.js";
import { figure, figureCells, printTable } from "../harness/report.js";
import { checkContender, collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { binary } from "../workloads/binary/index.js";
import { expr } from "../workloads/expr/index.js";
import { json } from "../workloads/json/index.js";

// The other workloads' inputs are too small to move a process's size.
export function measureMemory(options) {
  return [json, expr, binary].flatMap((workload) => {
    const inputs = saveInputs(workload, options);
    const input = inputs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
    const entries = collect(selectWithTwins(workload.contenders, options), options, {
      check: (contender) => checkContender(workload, contender, inputs, options),
      measure: (contender, flags) =>
        runJob("memory", { workload: workload.name, contender, input }, options, [
          ...flags,
          "--expose-gc",
        ]),
    });
    if (entries.length === 0) return [];
    const { name, bytes } = input;
    const title = `${workload.title}: MB of memory for one parse of ${name} (${figure(bytes / 1e6)} MB)`;
    const headings = ["Process peak", "Of that, the parse", "Heap kept after"];
    printTable({ id: `memory ${workload.name}`, title, headings }, entries, figureCells);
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
