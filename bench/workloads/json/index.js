import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

function readCorpus(corpus) {
  const dir = existsSync(join(corpus, "json-bench")) ? join(corpus, "json-bench") : corpus;
  const files = readdirSync(dir).filter((file) => file.endsWith(".json"));
  if (files.length === 0) throw new Error(`there are no .json files in ${dir}`);
  return files
    .sort()
    .map((file) => ({ name: basename(file, ".json"), data: readFileSync(join(dir, file)) }));
}

export const json = {
  name: "json",
  title: "JSON",
  reads: "text",
  example: "json",
  source: ({ corpus }) => (corpus ? "real files" : "generated input"),
  inputs({ corpus, input }) {
    const all = corpus ? readCorpus(corpus) : generate();
    const names = all.map(({ name }) => name);
    const unknown = input?.find((name) => !names.includes(name));
    if (unknown !== undefined)
      throw new Error(`unknown input "${unknown}"; choose from ${names.join(", ")}`);
    return all.filter(({ name }) => !input || input.includes(name));
  },
  contenders: [
    ...bothEngines(),
    "hand-written",
    "parse-that",
    "chevrotain",
    "peggy",
    "parsimmon",
    "parjs",
    "JSON.parse",
  ],
};
