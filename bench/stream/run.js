import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { describeMachine, machineLine } from "../harness/machine.js";
import { updatePage } from "../harness/page.js";
import { benchDir } from "../harness/paths.js";
import { bundleExample, createSite } from "../harness/prepare.js";
import { blocks, figure, printTable } from "../harness/report.js";

const usage = `Usage: npm run bench -- stream [MEASUREMENT...] [OPTION...]

Measurements (all, if none is named):
  throughput   a long stream under a 96 MB heap limit, against the same lines as whole strings
  long         one long item in chunks of 1 KB, against its whole parse
  idle         how soon a complete line is yielded while the source is silent

Options:
  --size MB        the length of the stream (1000)
  --item MB        the length of the long item (10)
  --rounds N       timed rounds of the long item (5)
  --engine NAME    only uncompiled, or only compiled
  --node PATH      run on this Node binary
  --update FILE    replace the marked tables of a Markdown page`;

const HEAP_LIMIT = 96;
const ENGINES = ["uncompiled", "compiled"];

/** One entry for each case on each engine, each from a process of its own. */
function measure(job, cases, { engines, node }, nodeFlags = []) {
  return Object.entries(cases).flatMap(([title, request]) =>
    engines.map((engine) => {
      const args = [join(benchDir, "stream/child.js"), job, JSON.stringify({ ...request, engine })];
      const child = spawnSync(node, [...process.execArgv, ...nodeFlags, ...args], {
        encoding: "utf8",
      });
      const name = `${title}, ${engine}`;
      if (child.status === 0) return { name, ...JSON.parse(child.stdout) };
      return { name, error: /^.*error\b.*:.*/im.exec(child.stderr)?.[0] ?? child.stderr };
    }),
  );
}

const ratio = (stream, whole) => `${figure(stream / whole)}×`;

function throughput(options) {
  const site = createSite();
  bundleExample("log", site);
  const request = { megabytes: options.size, workDir: site.workDir };
  const cases = {
    "access log": { ...request, grammar: "log" },
    "short rows": { ...request, grammar: "rows" },
  };
  const entries = measure("throughput", cases, options, [`--max-old-space-size=${HEAP_LIMIT}`]);
  printTable(
    {
      id: "stream throughput",
      title: `${options.size} MB in chunks of 64 KiB, under a heap limit of ${HEAP_LIMIT} MB`,
      headings: ["Whole, MB/s", "Stream, MB/s", "Most heap seen, MB", "Speed against whole"],
    },
    entries,
    ({ whole, stream, heap }) => [...[whole, stream, heap].map(figure), ratio(stream, whole)],
  );
  return entries;
}

function long(options) {
  const request = { megabytes: options.item, rounds: options.rounds };
  const cases = {
    "list of numbers": { ...request, grammar: "list" },
    "line, by a pattern": { ...request, grammar: "pattern" },
    "string, by quoted()": { ...request, grammar: "string" },
    "string, by a pattern": { ...request, grammar: "escapes" },
  };
  const entries = measure("longItem", cases, options);
  printTable(
    {
      id: "stream long",
      title: `One item of ${options.item} MB in chunks of 1 KB: the median of ${options.rounds} rounds`,
      headings: ["Whole, ms", "Stream, ms", "Joining the chunks alone, ms", "Time against whole"],
    },
    entries,
    ({ whole, stream, join }) => [...[whole, stream, join].map(figure), ratio(stream, whole)],
  );
  return entries;
}

function idle(options) {
  const sizes = [100, 5000, Math.round(options.item * 1e6)];
  const cases = sizes.map((size) => [`${size} characters`, { size, patience: 10_000 }]);
  const entries = measure("idle", Object.fromEntries(cases), options);
  printTable(
    {
      id: "stream idle",
      title: "A complete line, and then a source that stays silent",
      headings: ["ms until it is yielded"],
    },
    entries,
    ({ delay }) => [figure(delay)],
  );
  return entries;
}

const measurements = { throughput, long, idle };

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      size: { type: "string", default: "1000" },
      item: { type: "string", default: "10" },
      rounds: { type: "string", default: "5" },
      engine: { type: "string" },
      node: { type: "string", default: process.execPath },
      update: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  const positive = (name) => {
    if (Number(values[name]) > 0) return Number(values[name]);
    throw new Error(`--${name} takes a number above 0, not "${values[name]}"`);
  };
  const among = (names, known) => {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown) throw new Error(`unknown name "${unknown}"; choose from ${known.join(", ")}`);
    return names.length > 0 ? names : known;
  };
  return {
    help: values.help,
    node: values.node,
    update: values.update,
    size: positive("size"),
    item: positive("item"),
    rounds: Math.ceil(positive("rounds")),
    engines: among(values.engine ? [values.engine] : [], ENGINES),
    names: among(positionals, Object.keys(measurements)),
  };
}

try {
  const options = readOptions();
  console.log(options.help ? usage : machineLine(describeMachine(options.node)));
  const entries = options.help ? [] : options.names.flatMap((name) => measurements[name](options));
  if (options.update) updatePage(options.update, blocks);
  process.exitCode = entries.some(({ error }) => error !== undefined) ? 1 : 0;
} catch (error) {
  console.error(`bench: ${error.message}\nSee npm run bench -- stream --help`);
  process.exitCode = 2;
}
