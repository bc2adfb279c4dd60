import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Saves a workload's inputs, so that a contender's process only has to read them. An input's `data`
 * is one document, or an array of messages that are each parsed alone.
 */
export function saveInputs(workload, options) {
  return workload.inputs(options).map(({ name, data, bytes }) => {
    const path = join(options.workDir, `${workload.name}-${name}.input`);
    const pieces = [data].flat().map((piece) => Buffer.from(piece));
    const whole = Buffer.concat(pieces);
    writeFileSync(path, whole);
    const lengths = pieces.map(({ length }) => length);
    return { name, path, lengths, reads: workload.reads, bytes: bytes ?? whole.length };
  });
}

const KINDS = {
  text: (buffer) => buffer.toString(),
  bytes: (buffer) => new Uint8Array(buffer),
  buffer: (buffer) => buffer,
};

/** The documents or messages of a saved input, as the kind of value that the workload parses. */
export function readPieces({ path, lengths, reads }) {
  const whole = readFileSync(path);
  let end = 0;
  return lengths.map((length) => KINDS[reads](whole.subarray(end, (end += length))));
}
