// The cases of JSONTestSuite, and real documents. `JSON.parse` says what a valid file's value is.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, ParseError, type Parser } from "pipeparse";

type Check = (parser: Parser<unknown>, bytes: Uint8Array) => void;

const accepted: Check = (parser, bytes) => {
  assert.deepEqual(parser.parseOrThrow(decode(bytes)), JSON.parse(new TextDecoder().decode(bytes)));
};

const refused: Check = (parser, bytes) => {
  const read = () => parser.parseOrThrow(decode(bytes));
  assert.throws(read, ParseError, "an invalid file was not refused");
};

/** The specification leaves the verdict open, but a crash is still wrong. */
const either: Check = (parser, bytes) => {
  try {
    parser.parseOrThrow(decode(bytes));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
};

/** One case for each JSON file in `dir`: `n_` files are invalid, `i_` files open, and the rest valid. */
export function jsonCases(dir: string) {
  return readdirSync(dir)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => {
      const check = name.startsWith("n_") ? refused : name.startsWith("i_") ? either : accepted;
      return {
        name,
        check: (parser: Parser<unknown>) => check(parser, readFileSync(join(dir, name))),
      };
    });
}
