import { bothEngines, selectWithTwins } from "../harness/names.js";
import { figure, figureCells, printTable } from "../harness/report.js";
import { checkContender, collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { json } from "../workloads/json/index.js";

const COUNT = 100_000;
const separators = { "many lines": "\n", "one line": " " };

function spans(engines, options) {
  const names = Object.keys(separators).flatMap((shape) =>
    engines.map((engine) => `${shape}, ${engine}`),
  );
  const entries = collect(names, options, {
    measure(name, flags) {
      const [shape, contender] = name.split(", ");
      const request = { contender, separator: separators[shape], count: COUNT };
      return runJob("spans", request, options, flags);
    },
  });
  const title = "A span on every item: ms a parse";
  const headings = [...[COUNT, 10 * COUNT].map((n) => `${n.toLocaleString("en")} items`), "Growth"];
  printTable({ id: "spans", title, headings }, entries, ({ figures }) => [
    ...figureCells({ figures }),
    `${figure(figures.large.median / figures.small.median)}×`,
  ]);
  return { measurement: "scaling", title, unit: "ms", entries };
}

function brackets(engines, options) {
  const entries = collect(engines, options, {
    check: (contender) => checkContender(json, contender, [], options),
    measure: (contender, flags) =>
      runJob("brackets", { workload: "json", contender }, options, flags),
  });
  const title = 'A million open brackets: time to the "limit" failure, cold';
  printTable({ id: "brackets", title, headings: ["ms"] }, entries, figureCells);
  return { measurement: "scaling", title, unit: "ms", entries };
}

export function measureScaling(options) {
  const engines = selectWithTwins(bothEngines(), options);
  return engines.length > 0 ? [spans(engines, options), brackets(engines, options)] : [];
}
