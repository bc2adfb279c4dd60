import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { formatError, type Diagnostic } from "pipeparse";
import type { Example } from "./examples.js";
import { toJson } from "./to-json.js";
import { UsageError } from "./usage.js";

export const sourceOf = (file: string): string => (file === "-" ? "<stdin>" : file);

/** Puts a system error in plain words, and leaves any other as it is. */
export function fileError(verb: string, file: string, error: unknown): unknown {
  if (!(error instanceof Error && "code" in error)) return error;
  const known = "errno" in error && getSystemErrorMap().get(Number(error.errno));
  const reason = error.code === "EISDIR" ? "it is a folder" : known ? known[1] : error.message;
  return new UsageError(`cannot ${verb} ${file}: ${reason}`);
}

export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw fileError("read", sourceOf(file), error);
  }
}

/** One of the files in examples/samples. */
export const readSample = (path: string): Buffer =>
  readFileSync(new URL(`../samples/${path}`, import.meta.url));

export async function writePage(file: string, html: string): Promise<void> {
  try {
    await writeFile(file, html);
  } catch (error) {
    throw fileError("write", file, error);
  }
  console.error(`Wrote ${file}`);
}

/** Waits for a slow reader, so that a large value is never held whole as text. */
export async function printJson(value: unknown, indent?: string): Promise<void> {
  for (const piece of toJson(value, indent)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
  process.stdout.write("\n");
}

/** A log is printed one entry a line, whether or not it was streamed. */
export async function printValue({ name }: Example, value: unknown): Promise<void> {
  if (name !== "log" || !Array.isArray(value)) return printJson(value);
  for (const entry of value) await printJson(entry, "");
}

/** The errors' frames, in colour if they are bound for a terminal that wants it. */
export function frames(
  input: string | Uint8Array,
  errors: readonly Diagnostic[],
  out: NodeJS.WriteStream = process.stderr,
): string {
  return formatError(input, errors, { color: out.isTTY && out.hasColors() });
}
