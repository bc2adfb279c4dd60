import { saveInputs } from "../harness/prepare.js";
import { printTable } from "../harness/report.js";
import { alternate, checkContender, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

export function measureProfile(workload, options) {
  const { time, warmup, workDir } = options;
  const inputs = saveInputs(workload, options);
  const fileOf = (contender) => `${workload.name}-${contender}.cpuprofile`;
  const entries = alternate(select(workload.contenders, options), 1, {
    check: (contender) => checkContender(workload, contender, inputs, options),
    measure: (contender) =>
      runJob("profile", {
        workload: workload.name,
        contender,
        inputs,
        time,
        warmup,
        workDir,
        file: fileOf(contender),
      }),
  });
  for (const entry of entries) {
    const saved = entry.rounds ? `, saved as ${fileOf(entry.name)}` : "";
    printTable(
      `${workload.title}: profile of ${entry.name}${saved}`,
      ["own time"],
      entry.rounds?.[0] ?? [entry],
      ({ percent }) => [`${percent.toFixed(1)}%`],
    );
  }
  return entries.length > 0 ? [{ measurement: "profile", workload: workload.name, entries }] : [];
}
