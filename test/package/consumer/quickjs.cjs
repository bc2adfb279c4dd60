// Usage: node quickjs.cjs QUICKJS_PACKAGE SCRIPT
// Runs a script in QuickJS, and prints the value of its last statement, which may be a promise.
const { readFileSync } = require("node:fs");

const [quickjs, script] = process.argv.slice(2);
require(quickjs)
  .getQuickJS()
  .then((engine) => {
    // Its own limit must come before that of the host, on whose stack it runs.
    const runtime = engine.newRuntime({ maxStackSizeBytes: 128 * 1024 });
    const context = runtime.newContext();
    const last = context.unwrapResult(context.evalCode(readFileSync(script, "utf8")));
    runtime.executePendingJobs();
    const value = context.unwrapResult(context.getPromiseState(last));
    console.log(JSON.stringify(context.dump(value)));
  });
