import { selectWithTwins } from "../harness/names.js";
import { figureCells, printTable } from "../harness/report.js";
import { checkContender, collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { json } from "../workloads/json/index.js";

const texts = { passing: '{"id":17,"ok":[1,2]}', failing: '{"id":17,"ok":[1,2}}' };

export function measureTiny(options) {
  const entries = collect(selectWithTwins(json.contenders, options), options, {
    check: (contender) => checkContender(json, contender, [], options),
    measure: (contender, flags) =>
      runJob("tiny", { workload: "json", contender, texts }, options, flags),
  });
  if (entries.length === 0) return [];
  const title = "A JSON text of 20 characters: µs a parse";
  printTable({ id: "tiny", title, headings: ["Passing", "Failing"] }, entries, figureCells);
  return [{ measurement: "tiny", title, unit: "µs", texts, entries }];
}
