import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { ParseError, type Diagnostic, type Position } from "pipeparse";
import { compile } from "pipeparse/compile";
import { decodeStream } from "pipeparse/stream";
import { logLine, streamLog } from "../log/index.js";
import { fileError, frames, sourceOf } from "../../src/cli/io.js";
import type { Command } from "./usage.js";

/** How much of a stream's text is kept to draw an error in, in code units. */
const KEPT = 1 << 21;

/** The latest text of a stream. */
class Tail {
  private text = "";
  private start = 0;

  get end(): number {
    return this.start + this.text.length;
  }

  push(chunk: string): void {
    const dropped = this.text.length > 2 * KEPT ? this.text.length - KEPT : 0;
    this.start += dropped;
    this.text = (dropped ? this.text.slice(dropped) : this.text) + chunk;
  }

  /** The error's frame, or only its first line if the place is no longer here. */
  draw(error: Diagnostic, source: string): string {
    const shift = (at: Position) => ({ ...at, offset: Math.max(at.offset - this.start, 0) });
    const span = { start: shift(error.span.start), end: shift(error.span.end), source };
    const frame = frames(this.text, [{ ...error, span }]);
    return error.span.start.offset < this.start ? frame.slice(0, frame.indexOf("\n")) : frame;
  }
}

/** Streams a log, and draws the frame of a bad line. Tells whether the log was valid. */
export async function showLog(
  file: string,
  { encoding, compile: compiled }: Command,
): Promise<boolean> {
  const source = sourceOf(file);
  const open = () => (file === "-" ? process.stdin : createReadStream(file));
  const line = compiled ? logLine.pipe(compile()) : logLine;
  const tail = new Tail();
  let input: Readable | undefined;

  async function* remembered(bytes: Readable) {
    for await (const text of decodeStream(bytes, { encoding })) {
      tail.push(text);
      yield text;
    }
  }

  try {
    if (file !== "-" && !encoding && (await stat(file)).isFile()) {
      // A file can be read again to find a bad line; what comes down a pipe is kept as it passes.
      await streamLog(file, process, line);
    } else {
      input = open();
      const stdin = Readable.from(remembered(input), { objectMode: false });
      await streamLog("-", { stdin, stdout: process.stdout, stderr: process.stderr }, line);
    }
    return true;
  } catch (thrown) {
    const error = thrown instanceof ParseError && thrown.errors[0];
    if (!error) throw fileError("read", source, thrown);
    // What the decoder found is bytes, so its span is no place in the text.
    if (error.found.startsWith("0x")) {
      console.error(`${source}: ${error.message}`);
      return false;
    }
    if (!input) {
      try {
        for await (const _ of remembered(open()))
          if (tail.end > error.span.end.offset + 4096) break;
      } catch (later) {
        // Invalid bytes further on only end the text early.
        if (!(later instanceof ParseError)) throw later;
      }
    }
    console.error(tail.draw(error, source));
    return false;
  } finally {
    input?.destroy();
  }
}
