// Whether what was read is the value that was given. A key that is missing is as one that is
// `undefined`, and positions do not count.
import type { Path } from "./error.js";
import { isBytes, isObject, isPlain, isRecord, tagOf } from "./values.js";

type Visit = (given: unknown, read: unknown, key: string | number, depth: number) => boolean;

function isPosition(value: unknown): boolean {
  return isObject(value) && "offset" in value && Object.keys(value).join() === "offset,line,column";
}

/** Whether a value is a position, or a span and no more. */
function isPlace(value: unknown): boolean {
  if (!isObject(value)) return false;
  const isSpan =
    isPosition(value["start"]) && isPosition(value["end"]) && Object.keys(value).length === 2;
  return isSpan || isPosition(value);
}

function sameBytes(given: Uint8Array, read: Uint8Array): boolean {
  for (let i = 0; i < read.length; i++) if (given[i] !== read[i]) return false;
  return given.length === read.length;
}

function compareItems(given: unknown[], read: unknown[], visit: Visit, depth: number): boolean {
  if (given.length !== read.length) return false;
  for (let i = 0; i < read.length; i++) if (!visit(given[i], read[i], i, depth)) return false;
  return true;
}

function compareKeys(
  given: Record<string, unknown>,
  read: Record<string, unknown>,
  visit: Visit,
  depth: number,
): boolean {
  let unmatched = Object.keys(given).length;
  for (const key in read) {
    if (!visit(given[key], read[key], key, depth)) return false;
    if (given[key] !== undefined) unmatched--;
  }
  if (unmatched === 0) return true;
  const mayLack = (key: string): boolean =>
    Object.hasOwn(read, key) || (key === "source" && isPosition(read["start"]));
  return Object.keys(given).every(
    (key) => mayLack(key) || visit(given[key], undefined, key, depth),
  );
}

/** Compares two objects, and leaves their parts to `visit`. */
function compare(given: unknown, read: unknown, visit: Visit, depth: number): boolean {
  if (!isObject(given) || !isObject(read)) return false;
  if (Array.isArray(read)) return Array.isArray(given) && compareItems(given, read, visit, depth);
  if (isPlain(read)) return isRecord(given) && compareKeys(given, read, visit, depth);
  if (isBytes(read)) return isBytes(given) && sameBytes(given, read);
  const tag = tagOf(read);
  if (tag !== tagOf(given)) return false;
  if (tag === "Date") return Object.is(+given, +read);
  if (tag === "RegExp" || tag === "URL") return String(given) === String(read);
  if (tag === "Map" || tag === "Set")
    return compareItems(Array.from(given as never), Array.from(read as never), visit, depth);
  const sameClass = Object.getPrototypeOf(given) === Object.getPrototypeOf(read);
  return (sameClass || tag !== "Object") && compareKeys(given, read, visit, depth);
}

/** A place at which two values are compared. */
export interface Difference {
  readonly given: unknown;
  readonly read: unknown;
  readonly key: string | number;
  readonly outer: Difference | undefined;
}

export function pathTo(place: Difference): Path {
  const path: (string | number)[] = [];
  for (; place.outer; place = place.outer) path.push(place.key);
  return path.reverse();
}

/** Each place where two values differ, in order. It takes no stack, and ends on cycles. */
export function* differences(given: unknown, read: unknown): Generator<Difference> {
  const pending: Difference[] = [{ given, read, key: "", outer: undefined }];
  const met = new Map<unknown, unknown>();
  for (let place; (place = pending.pop());) {
    const outer: Difference = place;
    const { given, read } = outer;
    if (Object.is(given, read) || (met.has(read) && met.get(read) === given)) continue;
    if (isObject(read)) met.set(read, given);
    const parts: Difference[] = [];
    const keep: Visit = (given, read, key) => parts.push({ given, read, key, outer }) > 0;
    if (isPlace(read)) continue;
    if (!compare(given, read, keep, 0)) yield outer;
    while (parts.length) pending.push(parts.pop()!);
  }
}

/** Past this depth, recursion may run out of stack or be in a cycle. */
const MAX_RECURSION = 200;

const sameAt: Visit = (given, read, _key, depth) => {
  if (Object.is(given, read)) return true;
  if (depth === MAX_RECURSION) throw sameAt;
  return compare(given, read, sameAt, depth + 1) || isPlace(read);
};

export function same(given: unknown, read: unknown): boolean {
  if (!isObject(read)) return Object.is(given, read);
  try {
    return sameAt(given, read, "", 0);
  } catch (thrown) {
    if (thrown !== sameAt) throw thrown;
    return differences(given, read).next().done!;
  }
}
