// The sorts of value, by which a choice rules alternatives out, and how a message shows a value.
import { quote } from "../core/quote.js";

const UNDEFINED = 1;
const NULL = 2;
const BOOLEAN = 4;
export const INTEGER = 8;
/** Any other number. */
const FRACTION = 16;
export const BIGINT = 32;
export const STRING = 64;
export const BINARY = 128;
export const ARRAY = 256;
/** Anything else. */
export const OBJECT = 512;
export const NUMBER = 24;
export const ANY = 1023;

/** Some sorts of value, as bits. */
export type Sorts = number;

/** `instanceof` would refuse an array from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether an object is of no class, whichever realm it is from. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether all that an object holds is in its keys, which is not so for a `Date` or an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && (isPlain(value) || tagOf(value) === "Object");
}

export function sortOf(value: unknown): Sorts {
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : FRACTION;
  if (typeof value === "string") return STRING;
  if (isObject(value)) return Array.isArray(value) ? ARRAY : isBytes(value) ? BINARY : OBJECT;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "bigint") return BIGINT;
  return value === null ? NULL : value === undefined ? UNDEFINED : OBJECT;
}

/** In the order of their bits. */
const NAMES = [
  "undefined",
  "null",
  "a boolean",
  "an integer",
  "a number",
  "a bigint",
  "a string",
  "a Uint8Array",
  "an array",
  "an object",
];

export function namesOf(sorts: Sorts): string[] {
  const shown = sorts & FRACTION ? sorts & ~INTEGER : sorts;
  return NAMES.filter((_, index) => shown & (1 << index));
}

export function counting(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const MAX_SHOWN = 40;

export function show(value: unknown): string {
  if (typeof value === "string")
    return quote(value.length > MAX_SHOWN ? value.slice(0, MAX_SHOWN) + "…" : value);
  if (typeof value === "bigint") return value + "n";
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array of " + counting(value.length, "item");
  if (isBytes(value)) return counting(value.length, "byte");
  if (isObject(value)) return isRecord(value) ? "an object" : "an instance of " + tagOf(value);
  return Object.is(value, -0) ? "-0" : String(value);
}
