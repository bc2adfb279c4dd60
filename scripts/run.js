// Usage: node scripts/run.js PROGRAM.ts [ARGUMENT...]
// Runs a TypeScript program against the library's source, in the folder where the user typed the
// npm command. It runs in this process, so it owns the standard streams, signals and exit code.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled } from "./dependencies.js";
import { root } from "./entry-points.js";

ensureInstalled();
process.env.TSX_TSCONFIG_PATH = join(root, "tsconfig.json");
await import("tsx");

const program = join(root, process.argv[2]);
process.argv.splice(1, 2, program);
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(program).href);
