// Runs one of jobs.js in this process, and prints its figures.
import * as jobs from "./jobs.js";

const [name, request] = process.argv.slice(2);
console.log(JSON.stringify(await jobs[name](JSON.parse(request))));
