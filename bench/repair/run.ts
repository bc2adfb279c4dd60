// Usage: npm run bench:repair -- [--corpus DIR]
// It is bundled first, since a loader of TypeScript makes closures much slower to create.
import { parseArgs } from "node:util";
import { reportOneSlip, reportSeveralSlips } from "./quality.js";
import { reportHopeless, reportSchema } from "./speed.js";

const { corpus } = parseArgs({ options: { corpus: { type: "string" } } }).values;
reportSchema();
reportHopeless();
reportOneSlip(corpus);
reportSeveralSlips();
