// `npm run bench:repair`. It is bundled first, since a loader of TypeScript makes closures much
// slower to create.
import { existsSync } from "node:fs";
import { reportCutLines } from "./cut-lines.js";
import { reportLostClosers } from "./lost-closers.js";
import { reportNames } from "./names.js";
import { readOptions, USAGE, type Options, type Section } from "./options.js";
import { reportOneSlip, reportSeveralSlips } from "./quality.js";
import { reportHopeless, reportSchema } from "./speed.js";
import { reportTyping } from "./typing.js";
import { reportWalking } from "./walking.js";

const REPORTS: Record<Section, (options: Options) => void> = {
  schema: reportSchema,
  hopeless: reportHopeless,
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

const others = options.languages.filter((id) => !id.startsWith("lua"));
if (others.length < options.languages.length && !existsSync(options.lua)) {
  console.error(`Lua is left out: ${options.lua} is missing. Install lua-penlight, or give --lua.`);
  options.languages = others;
}
for (const section of options.sections) REPORTS[section](options);
