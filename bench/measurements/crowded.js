import { EXAMPLES } from "../harness/crowd.js";
import { bundleExample } from "../harness/prepare.js";
import { figure, printTable, withSpread } from "../harness/report.js";
import { checkContender, ENGINES, select } from "../harness/rounds.js";
import { expr } from "../workloads/expr/index.js";
import { json } from "../workloads/json/index.js";
import { race, ratio } from "./speed.js";

function check(workload, contender, inputs, options) {
  if (contender.endsWith("-crowded"))
    for (const name of EXAMPLES) bundleExample(name, options.workDir);
  checkContender(workload, contender, inputs, options);
}

export function measureCrowded(options) {
  const names = select(ENGINES, options).flatMap((name) => [name, `${name}-crowded`]);
  if (names.length === 0) return [];
  return [json, expr].map((workload) => {
    const { inputs, entries } = race(workload, names, options, check);
    const title = `${workload.title}, alone and after all the example grammars have run`;
    printTable(title, ["MB/s", "of its speed alone"], entries, ({ name, overall }) => {
      const share = name.endsWith("-crowded") && ratio(entries, name, name.replace("-crowded", ""));
      return [withSpread(overall), share ? `${figure(share)}×` : ""];
    });
    return {
      measurement: "crowded",
      workload: workload.name,
      title,
      unit: "MB/s",
      inputs,
      entries,
    };
  });
}
