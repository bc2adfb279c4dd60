// Takes the entry point named on the command line from the ESM build, and the rest from CommonJS;
// with --reverse, the other way round.
const sample = require("./sample.cjs");

const [chosen, reverse] = process.argv.slice(2);
const load = (name) => ((name === chosen) !== Boolean(reverse) ? import(name) : require(name));
sample(load).then((report) => console.log(JSON.stringify(report)));
