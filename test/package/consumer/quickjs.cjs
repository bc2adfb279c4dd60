// Usage: node quickjs.cjs QUICKJS_PACKAGE SCRIPT
// Runs a script in QuickJS, and prints the value of its last statement.
const { readFileSync } = require("node:fs");

const [quickjs, script] = process.argv.slice(2);
require(quickjs)
  .getQuickJS()
  .then((engine) => {
    // Its own limit must come before that of the host, on whose stack it runs.
    const options = { maxStackSizeBytes: 128 * 1024 };
    console.log(JSON.stringify(engine.evalCode(readFileSync(script, "utf8"), options)));
  });
