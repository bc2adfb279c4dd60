// The cases of toml-test: a valid file gives the tagged JSON beside it, and an invalid one is refused.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ParseError, type Parser } from "pipeparse";
import { decodeToml, TomlDateTime } from "../../examples/toml/index.js";

export interface TomlCase {
  name: string;
  /** Throws if the parser's verdict or value is wrong. */
  check(parser: Parser<unknown>): void;
}

const DATE_TYPES = {
  "offset-date-time": "datetime",
  "local-date-time": "datetime-local",
  "local-date": "date-local",
  "local-time": "time-local",
};

/** The suite pads fractions of a second with zeros. */
function dateLeaf(type: string, text: string): string {
  return `${type} ${text.replace(/\.\d+/, (fraction) => fraction.replace(/\.?0*$/, ""))}`;
}

function numberLeaf(value: number): string {
  return "number " + (Object.is(value, -0) ? "-0" : value);
}

function expectedLeaf(type: string, text: string): string {
  if (type === "float") return numberLeaf(Number(text.replace("inf", "Infinity")));
  if (type === "integer") return `${Number.isSafeInteger(+text) ? "number" : "bigint"} ${text}`;
  if (type === "bool") return "boolean " + text;
  return type === "string" ? "string " + text : dateLeaf(type, text);
}

/** Tables become maps, so that key order does not count and `__proto__` is a key like any other. */
function mapTree(tree: object, convert: (value: unknown) => unknown): unknown {
  if (Array.isArray(tree)) return Array.from(tree, convert);
  return new Map(Object.entries(tree).map(([key, value]) => [key, convert(value)]));
}

function expectedTree(tagged: unknown): unknown {
  const { type, value } = tagged as Record<string, unknown>;
  if (typeof type === "string" && typeof value === "string") return expectedLeaf(type, value);
  return mapTree(tagged as object, expectedTree);
}

function actualTree(value: unknown): unknown {
  if (value instanceof TomlDateTime) return dateLeaf(DATE_TYPES[value.kind], String(value));
  if (typeof value === "number") return numberLeaf(value);
  if (typeof value !== "object" || !value) return `${typeof value} ${String(value)}`;
  assert(
    Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype,
    "a table is not a plain object",
  );
  return mapTree(value, actualTree);
}

function read(parser: Parser<unknown>, file: string): unknown {
  return parser.parseOrThrow(decodeToml(readFileSync(file)), { keepBom: true });
}

function checkValid(parser: Parser<unknown>, file: string): void {
  const tagged: unknown = JSON.parse(readFileSync(file.replace(/toml$/, "json"), "utf8"));
  assert.deepEqual(actualTree(read(parser, file)), expectedTree(tagged));
}

function checkInvalid(parser: Parser<unknown>, file: string): void {
  assert.throws(() => read(parser, file), ParseError, "an invalid file was not refused");
}

/** One case for each TOML file under `dir`, the folder that holds `valid` and `invalid`. */
export function tomlCases(dir: string): TomlCase[] {
  return Object.entries({ valid: checkValid, invalid: checkInvalid }).flatMap(([folder, check]) =>
    readdirSync(join(dir, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".toml"))
      .sort()
      .map((name) => ({
        name: join(folder, name),
        check: (parser: Parser<unknown>) => check(parser, join(dir, folder, name)),
      })),
  );
}
