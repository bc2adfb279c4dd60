// The rules on defining keys and tables, which no grammar can state.
import type { Reject, Rejection } from "pipeparse";
import type { Marked } from "pipeparse/combinators";
import { TomlDateTime, type TomlTable, type TomlValue } from "./values.js";

type Key = Marked<string[]>;

export type Statement =
  | { kind: "pair"; key: Key; value: TomlValue }
  | { kind: "table"; key: Key }
  | { kind: "array of tables"; key: Key };

/** A table that may still gain keys. An implicit one has only been named on the way to another. */
interface OpenTable {
  origin: "implicit" | "header" | "dotted keys" | "array of tables";
  table: TomlTable;
}

/** What is open, by the value that holds it: an array of tables leads to its last table. */
type Open = Map<TomlValue | undefined, OpenTable>;

function get(table: TomlTable, name: string): TomlValue | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function set(table: TomlTable, name: string, value: TomlValue): void {
  // Assigning to `__proto__` would set the prototype instead of making a property.
  if (name !== "__proto__") table[name] = value;
  else
    Object.defineProperty(table, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

function showName(name: string): string {
  if (/^[\w-]+$/.test(name)) return name;
  return JSON.stringify(name).replace(/\p{C}/gu, (char) => {
    const hex = char.codePointAt(0)?.toString(16) ?? "";
    return hex.length > 4 ? "\\U" + hex.padStart(8, "0") : "\\u" + hex.padStart(4, "0");
  });
}

function describe(value: TomlValue, origin: OpenTable["origin"] | undefined): string {
  if (origin === "array of tables") return "an array of tables";
  if (origin === "dotted keys") return "a table, by dotted keys";
  if (origin) return "a table, by a header";
  if (Array.isArray(value)) return "an array, which cannot be extended";
  if (value instanceof TomlDateTime) return "a date or time";
  if (typeof value === "object") return "an inline table, which cannot be extended";
  return typeof value === "bigint" ? "a number" : "a " + typeof value;
}

/** Whether a statement's key may lead through a table that exists. */
function mayEnter({ kind }: Statement, { origin }: OpenTable): boolean {
  return kind !== "pair" || origin === "implicit" || origin === "dotted keys";
}

/** Whether a statement's key may end at a table that exists. */
function mayReopen({ kind }: Statement, { origin }: OpenTable): boolean {
  return kind === "table" ? origin === "implicit" : kind === origin;
}

/**
 * Applies a statement whose key starts at `table`. It gives the table that the key ends in, or why
 * the key cannot be defined.
 */
function define(statement: Statement, table: TomlTable, open: Open): TomlTable | string {
  const names = statement.key.value;
  for (const [index, name] of names.entries()) {
    const isLast = index === names.length - 1;
    const value = get(table, name);
    let inner = open.get(value);
    if (value !== undefined && !(inner && (isLast ? mayReopen : mayEnter)(statement, inner))) {
      const key = names.slice(0, index + 1).map(showName);
      return `${key.join(".")} is already defined as ${describe(value, inner?.origin)}`;
    }
    if (isLast && statement.kind === "pair") {
      set(table, name, statement.value);
      break;
    }
    if (isLast && statement.kind === "array of tables") {
      const tables = Array.isArray(value) ? value : [];
      inner = { origin: "array of tables", table: {} };
      tables.push(inner.table);
      open.set(tables, inner);
      set(table, name, tables);
    } else {
      if (!inner) {
        inner = { origin: "implicit", table: {} };
        open.set(inner.table, inner);
        set(table, name, inner.table);
      }
      if (statement.kind === "pair") inner.origin = "dotted keys";
      else if (isLast) inner.origin = "header";
    }
    table = inner.table;
  }
  return table;
}

/**
 * Builds a document, or an inline table, from its statements. It changes only what it makes itself:
 * a value is never open, which also keeps inline tables and arrays from being extended.
 */
export function buildTable(statements: Statement[], reject: Reject): TomlTable | Rejection {
  const root: TomlTable = {};
  const open: Open = new Map();
  let section = root;
  for (const statement of statements) {
    const outcome = define(statement, statement.kind === "pair" ? section : root, open);
    if (typeof outcome === "string") return reject(outcome, statement.key);
    if (statement.kind !== "pair") section = outcome;
  }
  return root;
}
