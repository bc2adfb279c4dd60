// Usage: deep-sweep.mjs GRAMMAR ENGINE
// Prints the outcomes around the depth where the stack runs out, each with a pattern that is new.
import process from "node:process";
import { deepest } from "./deepest.cjs";
import { outcome } from "./deep.mjs";

const [grammar, engine] = process.argv.slice(2);
const seen = new Set();

function parses(depth) {
  const ended = outcome(grammar, engine, depth, { maxDepth: 1e9 });
  seen.add(ended);
  return ended === "value";
}

// Frames shrink as the engine optimises, so the edge is followed until it has stayed behind.
let edge = await deepest(parses);
for (let depth = edge - 100; depth <= edge + 100; depth++) {
  if (parses(depth) && depth > edge + 99) depth = (edge = await deepest(parses)) - 100;
}
console.log(JSON.stringify([...seen].sort()));
