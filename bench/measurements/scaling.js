import { judge, printTable, printTargets, withSpread } from "../harness/report.js";
import { checkContender, collect, ENGINES, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { json } from "../workloads/json/index.js";

const COUNT = 100_000;
const separators = { "many lines": "\n", "one line": " " };
// Linear work gives 10 and quadratic work 100. The margin is for the collector's share of a larger heap.
const LINEAR = { atMost: 15 };
const AT_ONCE = { atMost: 100 };

function spans(engines, { rounds, time }) {
  const names = engines.flatMap((engine) =>
    Object.keys(separators).map((shape) => `${engine}, ${shape}`),
  );
  const entries = collect(names, rounds, {
    measure(name) {
      const [engine, shape] = name.split(", ");
      const request = {
        compiled: engine !== "pipeparse",
        separator: separators[shape],
        count: COUNT,
        time,
      };
      const { small, large } = runJob("spans", request);
      return { small, large, growth: large / small };
    },
  });
  const title = "A span on every item: ms a parse";
  const headings = [...[COUNT, 10 * COUNT].map((n) => `${n.toLocaleString("en")} items`), "growth"];
  printTable(title, headings, entries, ({ figures }) => Object.values(figures).map(withSpread));
  const targets = entries.map(({ name, figures }) =>
    judge(name, figures?.growth.median, "×", LINEAR),
  );
  printTargets(targets);
  return { measurement: "scaling", title, unit: "ms", entries, targets };
}

function brackets(engines, options) {
  const entries = collect(engines, options.rounds, {
    check: (contender) => checkContender(json, contender, [], options),
    measure: (contender) =>
      runJob("brackets", { workload: "json", contender, workDir: options.workDir }),
  });
  const title = 'A million open brackets: time to the "limit" failure, cold';
  printTable(title, ["ms"], entries, ({ figures }) => [withSpread(figures.brackets)]);
  const targets = entries.map(({ name, figures }) =>
    judge(name, figures?.brackets.median, " ms", AT_ONCE),
  );
  printTargets(targets);
  return { measurement: "scaling", title, unit: "ms", entries, targets };
}

export function measureScaling(options) {
  const engines = select(ENGINES, options);
  return engines.length > 0 ? [spans(engines, options), brackets(engines, options)] : [];
}
