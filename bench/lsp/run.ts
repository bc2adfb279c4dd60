// How a language server's start grows with its workspace. Each file, on disk, holds two definitions of GitHub's schema.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { parse } from "graphql";
import { serve } from "pipeparse/lsp";
import {
  createConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { graphql } from "../../examples/graphql/index.js";
import { root } from "../../scripts/entry-points.js";
import { filesOnDisk } from "../../src/cli/folders.js";

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");
const heapUsed = (): number => (collect(), process.memoryUsage().heapUsed);

const schema = readFileSync(`${root}node_modules/@octokit/graphql-schema/schema.graphql`, "utf8");
const definitions = parse(schema).definitions.map(({ loc }) => schema.slice(loc?.start, loc?.end));

/** Every 250 files repeat the same definitions under other names, so that the text grows evenly. */
function textOf(file: number): string {
  const first = (file % 250) * 6;
  const text = `${definitions[first]}\n${definitions[first + 3]}\n`;
  return text.replace(/\b[A-Z][a-z]\w*/g, `$&${Math.floor(file / 250)}`);
}

async function measure(count: number): Promise<(string | number)[]> {
  const folder = mkdtempSync(join(tmpdir(), "pipeparse-workspace-"));
  let length = 0;
  for (let file = 0; file < count; file++) {
    writeFileSync(join(folder, `${file}.graphql`), textOf(file));
    length += textOf(file).length;
  }
  // The last server is kept alive until its streams and timers have had their turn.
  await new Promise((resume) => setTimeout(resume, 500));
  const heap = heapUsed();
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
  serve(server, graphql, { workspace: filesOnDisk(["graphql"], console.error) });
  server.listen();
  const client = createProtocolConnection(
    new StreamMessageReader(down),
    new StreamMessageWriter(up),
  );
  client.listen();

  const start = performance.now();
  const usage = process.cpuUsage();
  const rootUri = pathToFileURL(folder).href;
  await client.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
  await client.sendNotification("initialized", {});
  const textDocument = {
    uri: `${rootUri}/0.graphql`,
    languageId: "graphql",
    version: 1,
    text: textOf(0),
  };
  await client.sendNotification("textDocument/didOpen", { textDocument });
  let end: number | undefined;
  // This one waits for the whole workspace.
  void client.sendRequest("workspace/symbol", { query: "?" }).then(() => (end = performance.now()));
  const waits: number[] = [];
  while (end === undefined) {
    const asked = performance.now();
    await client.sendRequest("textDocument/documentSymbol", { textDocument });
    waits.push(performance.now() - asked);
    await new Promise((resume) => setTimeout(resume, 20));
  }
  const { user, system } = process.cpuUsage(usage);
  const kept = heapUsed() - heap;

  await client.sendRequest("shutdown");
  client.dispose();
  server.dispose();
  rmSync(folder, { recursive: true });
  waits.sort((a, b) => a - b);
  const megabytes = [length, kept].map((bytes) => (bytes / 1e6).toFixed(1));
  const times = [end - start, (user + system) / 1000, waits[waits.length >> 1]!, waits.at(-1)!].map(
    Math.round,
  );
  return [count, ...megabytes, ...times];
}

// The first run warms the engine.
await measure(250);
console.log(
  "| Files | Text, MB | Heap, MB | Opening, ms | Processor, ms | A request meanwhile, median ms | Worst ms |",
);
console.log("| --: | --: | --: | --: | --: | --: | --: |");
for (const count of [250, 500, 1000, 2000])
  console.log(`| ${(await measure(count)).join(" | ")} |`);
