import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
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
    "pipeparse",
    "pipeparse-compiled",
    "hand-written",
    "parse-that",
    "chevrotain",
    "peggy",
    "parsimmon",
    "parjs",
    "JSON.parse",
  ],
  targets: [
    ["pipeparse", "parse-that", 1],
    ["pipeparse", "chevrotain", 1.8],
    ["pipeparse", "parsimmon", 6],
    ["pipeparse-compiled", "hand-written", 1],
    ["pipeparse-compiled", "parse-that", 1.3],
    ["pipeparse-compiled", "chevrotain", 2.5],
    ["pipeparse-compiled", "JSON.parse", 0.5],
  ],
};
