import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { decodeStream, parseStream } from "pipeparse/stream";
import { logLine, type LogEntry } from "./line.js";
import { Progress, type Terminal } from "./progress.js";

export interface StandardStreams {
  readonly stdin: Readable;
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Terminal;
}

/** JSON leaves the second range of control characters raw, and a terminal would act on them. */
function toJsonLine(entry: LogEntry): string {
  const escape = (char: string) => "\\u00" + char.charCodeAt(0).toString(16);
  return JSON.stringify(entry).replace(/[\x7f-\x9f]/g, escape) + "\n";
}

/**
 * Prints each entry of a log of any size as a line of JSON, and gives their number. The file `-` is
 * standard input. At a bad line it throws a `ParseError`, having printed the lines before it.
 * `line` may be a compiled `logLine`.
 */
export async function streamLog(
  file: string,
  io: StandardStreams = process,
  line = logLine,
): Promise<number> {
  const piped = file === "-";
  const source = piped ? "<stdin>" : file;
  const progress = new Progress(io.stderr, piped ? 0 : (await stat(file)).size);
  const input = piped ? io.stdin : createReadStream(file);

  async function* chunks() {
    for await (const chunk of input) {
      progress.bytes += chunk.length;
      yield chunk;
    }
  }

  async function* lines() {
    for await (const entry of parseStream(line, decodeStream(chunks(), { source }), { source })) {
      if (!entry) continue;
      progress.lines++;
      if (io.stdout.isTTY) progress.erase();
      yield toJsonLine(entry);
    }
  }

  try {
    await pipeline(lines, io.stdout, { end: false });
    return progress.lines;
  } finally {
    progress.stop();
    input.destroy();
  }
}
