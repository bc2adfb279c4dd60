import { EXAMPLES } from "../harness/crowd.js";
import { bothEngines, readName, select } from "../harness/names.js";
import { bundleExample } from "../harness/prepare.js";
import { printTable, withSpread } from "../harness/report.js";
import { checkContender } from "../harness/rounds.js";
import { expr } from "../workloads/expr/index.js";
import { json } from "../workloads/json/index.js";
import { race, ratio } from "./speed.js";

function check(workload, contender, inputs, options) {
  if (readName(contender).crowded)
    for (const name of EXAMPLES) bundleExample(name, options.sites.own);
  checkContender(workload, contender, inputs, options);
}

export function measureCrowded(options) {
  const names = select(bothEngines(), options).flatMap((name) => [name, `${name}-crowded`]);
  if (names.length === 0) return [];
  return [json, expr].map((workload) => {
    const { inputs, entries } = race(workload, names, options, check);
    const title = `${workload.title}, alone and after all the example grammars have run`;
    printTable(
      { id: `crowded ${workload.name}`, title, headings: ["MB/s", "Of its speed alone"] },
      entries,
      ({ name, overall }) => [
        withSpread(overall),
        readName(name).crowded ? ratio(entries, name, name.replace("-crowded", "")) : "",
      ],
    );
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
