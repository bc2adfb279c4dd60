import { fork } from "node:child_process";
import { join } from "node:path";

/** No pattern takes a tenth of this. One that is exponential takes days. */
const TIME_LIMIT = 30_000;

/**
 * Compares about `count` patterns of a suite. That is done in another process, because nothing can
 * interrupt the regexp engine while it compiles. It rejects, naming the pattern, if one hangs.
 */
export function supervise(root, suite, { seed = 1, count = Infinity } = {}) {
  const args = ["test/patterns/worker.ts", suite, String(seed), String(count)];
  const worker = fork(join(root, "scripts/run.js"), args, { execArgv: [] });
  const totals = { patterns: 0, matched: 0, comparisons: 0, differences: [] };
  let pattern = "the first pattern";
  const watchdog = setTimeout(() => worker.kill("SIGKILL"), TIME_LIMIT);

  worker.on("message", ({ starting, report }) => {
    watchdog.refresh();
    if (starting) return void (pattern = starting);
    totals.patterns++;
    if (report.matches) totals.matched++;
    totals.comparisons += report.comparisons;
    totals.differences.push(...report.differences.map((it) => ({ pattern, ...it })));
  });
  return new Promise((resolve, reject) => {
    worker.on("close", (code) => {
      clearTimeout(watchdog);
      if (code === 0) resolve(totals);
      else reject(new Error(`${suite} ${worker.killed ? "hangs" : "crashes"} on ${pattern}`));
    });
  });
}
