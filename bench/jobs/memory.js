import { existsSync, readFileSync } from "node:fs";
import { loadContender } from "../harness/contender.js";
import { readPieces } from "../harness/inputs.js";
import { sink } from "../harness/timing.js";

/** On Linux `maxRSS` starts at the parent process's size, so the kernel's own mark is read. */
function peakBytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function liveBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Megabytes for one parse in a fresh process. */
export async function run(request) {
  const parse = await loadContender(request);
  const [input] = readPieces(request.input);
  const live = liveBytes();
  const resident = process.memoryUsage.rss();
  sink.value = parse(input);
  const peak = peakBytes();
  return {
    peak: peak / 1e6,
    growth: (peak - resident) / 1e6,
    retained: (liveBytes() - live) / 1e6,
  };
}
