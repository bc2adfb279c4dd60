// The entry point of a job's process. It replies on descriptor 3, leaving stdout to V8's traces.
import { writeSync } from "node:fs";

const [name, request] = process.argv.slice(2);
let reply;
try {
  const { run } = await import(`../jobs/${name}.js`);
  reply = { value: await run(JSON.parse(request)) };
} catch (error) {
  reply = { error: String(error).slice(0, 1000) };
}
writeSync(3, JSON.stringify(reply));
