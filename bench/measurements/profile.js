import { saveInputs } from "../harness/inputs.js";
import { selectWithTwins } from "../harness/names.js";
import { printTable } from "../harness/report.js";
import { alternate, checkContender } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

export function measureProfile(workload, options) {
  const inputs = saveInputs(workload, options);
  const fileOf = (contender) => `${workload.name}-${contender.replaceAll("/", "-")}.cpuprofile`;
  const once = { rounds: 1, pretenuring: options.pretenuring.slice(0, 1) };
  const entries = alternate(selectWithTwins(workload.contenders, options), once, {
    check: (contender) => checkContender(workload, contender, inputs, options),
    measure(contender, flags) {
      const request = { workload: workload.name, contender, inputs, file: fileOf(contender) };
      return runJob("profile", request, options, flags);
    },
  });
  for (const entry of entries) {
    const saved = entry.runs ? `, saved as ${fileOf(entry.name)}` : "";
    printTable(
      { title: `${workload.title}: profile of ${entry.name}${saved}`, headings: ["Own time"] },
      entry.runs?.[0][0] ?? [entry],
      ({ percent }) => [`${percent.toFixed(1)}%`],
    );
  }
  return entries.length > 0 ? [{ measurement: "profile", workload: workload.name, entries }] : [];
}
