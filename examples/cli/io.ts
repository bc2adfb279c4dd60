import { readFileSync } from "node:fs";
import { printJson } from "../../src/cli/io.js";
import type { Example } from "./examples.js";

/** One of the files in examples/samples. */
export const readSample = (path: string): Buffer =>
  readFileSync(new URL(`../samples/${path}`, import.meta.url));

/** A log is printed one entry a line, whether or not it was streamed. */
export async function printValue({ name }: Example, value: unknown): Promise<void> {
  if (name !== "log" || !Array.isArray(value)) return printJson(value);
  for (const entry of value) await printJson(entry, "");
}
