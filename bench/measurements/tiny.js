import { printTable, withSpread } from "../harness/report.js";
import { checkContender, collect, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { json } from "../workloads/json/index.js";

const texts = { passing: '{"id":17,"ok":[1,2]}', failing: '{"id":17,"ok":[1,2}}' };

export function measureTiny(options) {
  const { rounds, time, warmup, workDir } = options;
  const entries = collect(select(json.contenders, options), rounds, {
    check: (contender) => checkContender(json, contender, [], options),
    measure: (contender) =>
      runJob("tiny", { workload: "json", contender, texts, time, warmup, workDir }),
  });
  if (entries.length === 0) return [];
  const title = "A JSON text of 20 characters: µs a parse";
  printTable(title, Object.keys(texts), entries, ({ figures }) =>
    Object.values(figures).map(withSpread),
  );
  return [{ measurement: "tiny", title, unit: "µs", texts, entries }];
}
