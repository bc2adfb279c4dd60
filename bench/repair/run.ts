// `npm run bench:repair`. It is bundled first, since a loader of TypeScript makes closures much
// slower to create.
import { existsSync } from "node:fs";
import { reportCutLines } from "./cut-lines.js";
import { reportLostClosers } from "./lost-closers.js";
import { reportNames } from "./names.js";
import { readOptions, USAGE, type Options, type Section } from "./options.js";
import { reportOneSlip, reportSeveralSlips } from "./quality.js";
import { reportDense, reportHopeless, reportSchema } from "./speed.js";
import { reportTyping } from "./typing.js";
import { reportWalking } from "./walking.js";

const REPORTS: Record<Section, (options: Options) => void> = {
  schema: reportSchema,
  hopeless: reportHopeless,
  dense: reportDense,
  slip: reportOneSlip,
  slips: reportSeveralSlips,
  cuts: reportCutLines,
  closers: reportLostClosers,
  typing: reportTyping,
  tree: reportWalking,
  names: reportNames,
};

let options: Options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exit(2);
}

/** Leaves out the languages whose files are not installed. */
function needs(prefix: string, option: "lua" | "toml", debianPackage: string): void {
  const others = options.languages.filter((id) => !id.startsWith(prefix));
  if (others.length === options.languages.length || existsSync(options[option])) return;
  const cure = `Install ${debianPackage}, or give --${option}.`;
  console.error(`${prefix} is left out: ${options[option]} is missing. ${cure}`);
  options.languages = others;
}

needs("lua", "lua", "lua-penlight");
needs("toml-files", "toml", "rust-src");
for (const section of options.sections) REPORTS[section](options);
