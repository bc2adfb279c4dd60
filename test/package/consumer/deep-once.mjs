// Usage: deep-once.mjs ENGINE DEPTH
// One parse by the JSON example, whose pattern for a number is first used at the bottom.
import process from "node:process";
import { outcome } from "./deep.mjs";

const [engine, depth] = process.argv.slice(2);
console.log(outcome("json", engine, Number(depth)));
