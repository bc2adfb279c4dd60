import { bothEngines, select } from "../harness/names.js";
import { figure, figureCells, printTable } from "../harness/report.js";
import { collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

/** Of 55 characters each. */
const LINES = 3640;

export function measureSearch(options) {
  const names = ["text", "bytes", "no start"].flatMap((shape) =>
    select(bothEngines(), options).map((engine) => `${shape}, ${engine}`),
  );
  if (names.length === 0) return [];
  const entries = collect(names, options, {
    measure(name, flags) {
      const [shape, contender] = name.split(", ");
      return runJob("search", { contender, shape, lines: LINES }, options, flags);
    },
  });
  const title = "Finding every match with search: ms";
  printTable(
    { id: "search", title, headings: ["200 kB", "2 MB", "Growth"] },
    entries,
    ({ figures }) => [
      ...figureCells({ figures }),
      `${figure(figures.large.median / figures.small.median)}×`,
    ],
  );
  return [{ measurement: "search", title, unit: "ms", entries }];
}
