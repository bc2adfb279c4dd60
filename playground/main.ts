// Serves the playground on this machine, or writes it as static files.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildPlayground } from "./build.js";
import { serve } from "./serve.js";

const DEFAULT_PORT = 7473;
const USAGE = `Usage: npm run playground [-- --port NUMBER | --out DIR]

  --port NUMBER   serve on this port of 127.0.0.1 (${DEFAULT_PORT}); 0 takes any free one
  --out DIR       write static files, which need no server or network`;

function fail(message: string, code: number): never {
  console.error(message);
  process.exit(code);
}

function readArguments() {
  try {
    const { values } = parseArgs({
      options: { port: { type: "string" }, out: { type: "string" }, help: { type: "boolean" } },
    });
    const { port = String(DEFAULT_PORT), out, help } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65_535) {
      throw new Error(`--port needs a number up to 65535, but got "${port}"`);
    }
    if (out === "") throw new Error("--out needs a folder");
    if (out && values.port) throw new Error("--out starts no server, so it takes no --port");
    return { port: Number(port), out, help };
  } catch (error) {
    return fail(`${(error as Error).message}\n\n${USAGE}`, 2);
  }
}

const { port, out, help } = readArguments();
try {
  if (help) {
    console.log(USAGE);
  } else if (out) {
    mkdirSync(out, { recursive: true });
    for (const [name, text] of await buildPlayground()) writeFileSync(join(out, name), text);
    console.log(`Wrote the playground. Open ${join(out, "index.html")}`);
  } else {
    const { url } = await serve(await buildPlayground(), port);
    console.log(`The playground is at ${url} (Ctrl+C stops it)`);
  }
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  fail(code === "EADDRINUSE" ? `Port ${port} is in use. Choose another with --port.` : message, 1);
}
