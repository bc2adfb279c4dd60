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
  /** The key that gave it this origin. */
  key: Key;
}

interface Defined {
  /** What is open, by the value that holds it: an array of tables leads to its last table. */
  open: Map<TomlValue | undefined, OpenTable>;
  /** The key of each pair, and the table that it ends in. Only an error reads these. */
  pairs: { key: Key; table: TomlTable }[];
}

/** Why a key cannot be defined, and the earlier key that stands in its way. */
class Conflict {
  readonly message: string;
  readonly first: Key | undefined;

  constructor(message: string, first: Key | undefined) {
    this.message = message;
    this.first = first;
  }
}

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

/** Applies a statement whose key starts at `table`, and gives the table that the key ends in. */
function define(
  statement: Statement,
  table: TomlTable,
  { open, pairs }: Defined,
): TomlTable | Conflict {
  const { key } = statement;
  const names = key.value;
  for (const [index, name] of names.entries()) {
    const isLast = index === names.length - 1;
    const value = get(table, name);
    let inner = open.get(value);
    if (value !== undefined && !(inner && (isLast ? mayReopen : mayEnter)(statement, inner))) {
      const path = names.slice(0, index + 1).map(showName);
      const first = inner ?? pairs.find((p) => p.table === table && p.key.value.at(-1) === name);
      const message = `${path.join(".")} is already defined as ${describe(value, inner?.origin)}`;
      return new Conflict(message, first?.key);
    }
    if (isLast && statement.kind === "pair") {
      set(table, name, statement.value);
      pairs.push({ key, table });
      break;
    }
    if (isLast && statement.kind === "array of tables") {
      const tables = Array.isArray(value) ? value : [];
      inner = { origin: "array of tables", table: {}, key: inner?.key ?? key };
      tables.push(inner.table);
      open.set(tables, inner);
      set(table, name, tables);
    } else {
      if (!inner) {
        inner = { origin: "implicit", table: {}, key };
        open.set(inner.table, inner);
        set(table, name, inner.table);
      }
      if (inner.origin === "implicit" && (isLast || statement.kind === "pair")) {
        inner.origin = statement.kind === "pair" ? "dotted keys" : "header";
        inner.key = key;
      }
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
  const defined: Defined = { open: new Map(), pairs: [] };
  let section = root;
  for (const statement of statements) {
    const outcome = define(statement, statement.kind === "pair" ? section : root, defined);
    if (outcome instanceof Conflict) {
      const { message, first } = outcome;
      const related = first && [{ message: "first defined here", span: first }];
      return reject({ message, code: "already-defined", span: statement.key, related });
    }
    if (statement.kind !== "pair") section = outcome;
  }
  return root;
}
