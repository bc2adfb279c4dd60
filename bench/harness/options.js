import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { workloads } from "../workloads/index.js";
import { PRETENURING } from "./rounds.js";

/** Rounds for each setting of pretenuring, few enough to keep a whole run to some minutes. */
const ROUNDS = {
  race: 3,
  crowded: 1,
  startup: 3,
  large: 7,
  search: 1,
  tiny: 2,
  memory: 1,
  scaling: 1,
  recovery: 1,
  feed: 1,
  documents: 1,
  writing: 3,
};

export const usage = `Usage: npm run bench -- [MEASUREMENT...] [OPTION...]

Measurements (all but stream, if none is named):
  races, or one race   speed against other parsers; the races are listed below
  crowded              JSON and expression speed after every example grammar has run
  startup              time to build and compile the JSON and TOML grammars
  large                the first parse with a grammar of 400 rules, in each way to run
  search               search on ten times the input, in text and in bytes
  tiny                 a 20-character parse, passing and failing
  memory               peak memory of each contender
  scaling              spans on ten times the input; a million open brackets
  recovery             many errors, against a clean parse
  feed                 one long item in small chunks, against its whole parse
  documents            opening and editing a document, against a parse and against Lezer
  writing              writing MessagePack and DNS against their encoders; growth with size and depth
  stream [ARG...]      the stream benchmark, alone, with its own arguments

Options:
  --corpus DIR       parse the .json files of DIR/json-bench, or of DIR, instead of generated JSON
  --input A,B        only these JSON inputs (a file's name without .json)
  --only A,B         only these contenders
  --skip A,B         all contenders but these
  --against REF      also run each of our contenders on that commit, with its examples
  --node PATH        run the contenders on this Node binary
  --pretenuring X    on, or off, instead of the better of both
  --rounds N         fresh processes for each contender and setting (${ROUNDS.race} for a race)
  --time MS          timed milliseconds for each input in a round (200)
  --warmup MS        untimed milliseconds before them (750)
  --profile          profile the chosen contenders of a race instead of timing them
  --chart FILE       draw the races as an SVG bar chart
  --update A,B       replace the marked tables of these Markdown pages
  --json FILE        save every figure, with the hardware and versions

Races and their contenders:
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
      against: { type: "string" },
      node: { type: "string", default: process.execPath },
      pretenuring: list,
      time: { type: "string", default: "200" },
      warmup: { type: "string", default: "750" },
      update: list,
      profile: { type: "boolean" },
      chart: { type: "string" },
      json: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  const split = (texts) => texts?.flatMap((text) => text.split(","));
  const contenders = [...new Set(workloads.flatMap((workload) => workload.contenders))];
  const races = workloads.map(({ name }) => name);
  const known = values.profile ? races : measurements;
  if (positionals.includes("stream")) throw new Error("stream runs alone, as the first argument");
  const named = split(positionals).flatMap((name) => (name === "races" ? races : [name]));
  const chosen = named.length > 0 ? among("measurement", [...new Set(named)], known) : known;
  if (values.chart && (values.profile || !chosen.some((name) => races.includes(name))))
    throw new Error(`--chart draws a race: ${races.join(", ")}`);
  const update = split(values.update) ?? [];
  const missing = update.find((file) => !existsSync(file));
  if (missing) throw new Error(`there is no ${missing} to update`);
  const settings = Object.keys(PRETENURING);
  const roundsOr = (usual) => whole("rounds", values.rounds ?? String(usual), 1);
  return {
    ...values,
    update,
    measurements: chosen,
    pretenuring: among("setting of pretenuring", split(values.pretenuring), settings) ?? settings,
    input: split(values.input),
    only: among("contender", split(values.only), contenders),
    skip: among("contender", split(values.skip), contenders),
    rounds: Object.fromEntries(Object.entries(ROUNDS).map(([kind, n]) => [kind, roundsOr(n)])),
    time: whole("time", values.time, 1),
    warmup: whole("warmup", values.warmup, 0),
  };
}
