import { writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { basename } from "node:path";
import { warmUp } from "./speed.js";

/** Profiles the timed part alone, and gives the functions with the most time of their own. */
export async function run(request) {
  const measure = await warmUp(request);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 250 });
  await session.post("Profiler.start");
  measure();
  const { profile } = await session.post("Profiler.stop");
  writeFileSync(request.file, JSON.stringify(profile));

  const hits = new Map();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of profile.nodes) {
    const { functionName, url, lineNumber } = callFrame;
    if (url === "node:inspector") continue;
    const place = lineNumber < 0 ? "" : ` ${basename(url) || "generated"}:${lineNumber + 1}`;
    const name = (functionName.slice(0, 60) || "(anonymous)") + place;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  return [...hits]
    .map(([name, count]) => ({ name, percent: (100 * count) / total }))
    .filter(({ percent }) => percent >= 0.3)
    .sort((a, b) => b.percent - a.percent)
    .slice(0, 25);
}
