import { select } from "../harness/names.js";
import { bundleExample } from "../harness/prepare.js";
import { figure, figureCells, printTable, withSpread } from "../harness/report.js";
import { collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

const PEERS = { msgpack: "@msgpack/msgpack", dns: "dns-packet" };
const TASKS = ["peer", "unverified", "verified", "parse"];
const SHAPES = ["a list", "nested lengths", "nested choices"];
const SCALE = 50;
const contender = "pipeparse";

function race(options) {
  const entries = Object.entries(PEERS).map(([format, peer]) => {
    bundleExample(format, options.sites.own);
    const tasks = collect(TASKS, options, {
      measure: (task, flags) => runJob("write", { contender, format, task }, options, flags),
    });
    const error = tasks.find((task) => task.error !== undefined)?.error;
    const name = `${format}, against ${peer}`;
    if (error !== undefined) return { name, error };
    return { name, figures: Object.fromEntries(tasks.map((task) => [task.name, task.figures.ms])) };
  });
  const title = "Writing: ms for all of a race's input";
  const headings = ["Its encoder", "`verify: false`", "Speed against it", "Verified", "A parse"];
  printTable({ id: "writing", title, headings }, entries, ({ figures: ms }) => [
    withSpread(ms.peer),
    withSpread(ms.unverified),
    `${figure(ms.peer.median / ms.unverified.median)}×`,
    withSpread(ms.verified),
    withSpread(ms.parse),
  ]);
  return { measurement: "writing", title, unit: "ms", entries };
}

function growth(options) {
  const entries = collect(SHAPES, options, {
    measure: (shape, flags) =>
      runJob("write-growth", { contender, shape, scale: SCALE }, options, flags),
  });
  const title = "Writing ten times as much: ms a value";
  const headings = ["Small", "Ten times that", "Growth"];
  printTable({ id: "writing growth", title, headings }, entries, ({ figures }) => [
    ...figureCells({ figures }),
    `${figure(figures.large.median / figures.small.median)}×`,
  ]);
  return { measurement: "writing", title, unit: "ms", entries };
}

export function measureWriting(options) {
  return select([contender], options).length > 0 ? [race(options), growth(options)] : [];
}
