import { figure, figureCells, printTable } from "../harness/report.js";
import { collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

const ENGINES = ["pipeparse", "pipeparse-compiled", "pipeparse-precompiled"];

export function measureLarge(options) {
  runJob("large", { contender: "pipeparse", prepares: true }, options);
  const entries = collect(ENGINES, options, {
    measure: (contender, flags) => runJob("large", { contender }, options, flags),
  });
  const title = "A grammar of 400 rules in a fresh process: ms";
  const headings = [
    "Further imports",
    "First parse of a line",
    "Then 200 kB",
    "First, against uncompiled",
  ];
  printTable({ id: "large", title, headings }, entries, ({ figures }) => [
    ...figureCells({ figures }),
    `${figure(figures.first.median / entries[0].figures.first.median)}×`,
  ]);
  return [{ measurement: "large", title, unit: "ms", entries }];
}
