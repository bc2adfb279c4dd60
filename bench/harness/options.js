import { parseArgs } from "node:util";
import { workloads } from "../workloads/index.js";

export const usage = `Usage: npm run bench -- [MEASUREMENT...] [OPTION...]

Measurements (all but stream, if none is named):
  json, expr, binary   speed against other parsers
  crowded              JSON and expression speed after every example grammar has run
  startup              time to build and compile the JSON and TOML grammars
  tiny                 a 20-character parse, passing and failing
  memory               peak memory of each contender
  scaling              spans on ten times the input; a million open brackets
  stream [ARG...]      the stream benchmark, alone, with its own arguments

Options:
  --corpus DIR   parse the .json files of DIR/json-bench, or of DIR, instead of generated JSON
  --input A,B    only these JSON inputs (a file's name without .json)
  --only A,B     only these contenders
  --skip A,B     all contenders but these
  --rounds N     fresh processes for each contender (5 for json, expr and binary; else 3)
  --time MS      timed milliseconds for each input in a round (300)
  --warmup MS    untimed milliseconds before them (300)
  --profile      profile the chosen contenders on json, expr or binary instead of racing them
  --chart FILE   draw the speeds as an SVG bar chart
  --json FILE    save every figure, with the hardware and versions

Contenders:
${workloads.map(({ name, contenders }) => `  ${name.padEnd(7)} ${contenders.join(", ")}`).join("\n")}`;

function whole(name, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${name} takes a whole number from ${least} up, not "${text}"`);
}

function among(what, names, known) {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`unknown ${what} "${unknown}"; choose from ${known.join(", ")}`);
}

export function readOptions(args, measurements) {
  const list = { type: "string", multiple: true };
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      corpus: { type: "string" },
      input: list,
      only: list,
      skip: list,
      rounds: { type: "string" },
      time: { type: "string", default: "300" },
      warmup: { type: "string", default: "300" },
      profile: { type: "boolean" },
      chart: { type: "string" },
      json: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  const split = (texts) => texts?.flatMap((text) => text.split(","));
  const contenders = [...new Set(workloads.flatMap((workload) => workload.contenders))];
  const known = values.profile ? workloads.map(({ name }) => name) : measurements;
  if (positionals.includes("stream")) throw new Error("stream runs alone, as the first argument");
  const races = workloads.some(
    ({ name }) => positionals.length === 0 || split(positionals).includes(name),
  );
  if (values.chart && (values.profile || !races))
    throw new Error("--chart draws a race: json, expr or binary");
  return {
    ...values,
    measurements:
      positionals.length > 0
        ? among("measurement", [...new Set(split(positionals))], known)
        : known,
    input: split(values.input),
    only: among("contender", split(values.only), contenders),
    skip: among("contender", split(values.skip), contenders),
    rounds: whole("rounds", values.rounds ?? "5", 1),
    otherRounds: whole("rounds", values.rounds ?? "3", 1),
    time: whole("time", values.time, 1),
    warmup: whole("warmup", values.warmup, 0),
  };
}
