import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { printable } from "../format/cells.js";
import { decode, formatError, type Diagnostic } from "../index.js";
import { UsageError } from "./command.js";
import { toJson } from "./to-json.js";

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

export function checkEncoding(encoding: string): void {
  try {
    decode(new Uint8Array(), { fallback: encoding });
  } catch {
    throw new UsageError(`there is no encoding ${JSON.stringify(encoding)}`);
  }
}

export async function writeText(file: string, text: string): Promise<void> {
  try {
    await writeFile(file, text);
  } catch (error) {
    throw fileError("write", file, error);
  }
  console.error(`Wrote ${printable(file)}`);
}

/** Waits for a slow reader, so that a large value is never held whole as text. */
export async function printJson(value: unknown, indent?: string): Promise<void> {
  for (const piece of toJson(value, indent)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
  process.stdout.write("\n");
}

/** The errors' frames, in colour if they are bound for a terminal that wants it. */
export function frames(
  input: string | Uint8Array,
  errors: Parameters<typeof formatError>[1],
  out: NodeJS.WriteStream = process.stderr,
): string {
  return formatError(input, errors, { color: out.isTTY && out.hasColors() });
}

/** Shows where a file's bytes are not text. */
export function printDecodingErrors(
  bytes: Uint8Array,
  errors: readonly Diagnostic[],
  source: string,
): void {
  const placed = errors.map((each) => ({ ...each, span: { ...each.span, source } }));
  console.error(frames(bytes, placed));
}
