// A fault's steps may lead through values that `backward` made. An error's path leads through the
// user's own, so each such step is looked for there.
import { WriteError } from "./error.js";
import { reasonOf, type Fault, type Step } from "./fault.js";
import { isObject, isRecord, show, tagOf } from "./values.js";

/** A key, and the part that it leads to. */
type Move = readonly [key: string | number, part: unknown];

function movesFrom(holder: unknown): Move[] {
  if (Array.isArray(holder)) return [...holder.entries()];
  if (tagOf(holder) !== "Map") return isRecord(holder) ? Object.entries(holder) : [];
  return Array.from(holder as Map<unknown, unknown>, ([key, part]) => [
    typeof key === "string" || typeof key === "number" ? key : show(key),
    part,
  ]);
}

/** How far below the last known place a part is looked for. */
const MAX_MOVES = 3;

/** The way to a step's value. Further down, a number or a string might be equal by chance, so its key must be too. */
function search(holder: unknown, { key, value }: Step): Move[] | undefined {
  let ways = movesFrom(holder).map((move) => [move]);
  for (let moves = 1; moves <= MAX_MOVES; moves++) {
    const equal = ways.filter((way) => Object.is(way.at(-1)![1], value));
    const named = equal.find((way) => way.at(-1)![0] === key);
    const found = named ?? (moves === 1 || isObject(value) ? equal[0] : undefined);
    if (found || moves === MAX_MOVES) return found;
    ways = ways.flatMap((way) => movesFrom(way.at(-1)![1]).map((move) => [...way, move]));
  }
  return undefined;
}

/** The key that `backward` asks an object for in vain, if there is just one. */
function missingKey(holder: object, backward: (value: unknown) => unknown): Move[] | undefined {
  const missing = new Set<string>();
  const get = (_: object, key: string | symbol): unknown => {
    if (typeof key === "string" && !(key in holder)) missing.add(key);
    return Reflect.get(holder, key);
  };
  try {
    backward(new Proxy(holder, { get }));
  } catch {
    return undefined;
  }
  return missing.size === 1 ? [[[...missing][0]!, undefined]] : undefined;
}

/** `isLost` if the step before was not found, so that this one's keys say nothing of the holder's. */
function find(holder: unknown, step: Step, isLost: boolean): Move[] | undefined {
  const { key, value, backward } = step;
  if (step.holder === holder) return [[key, value]];
  if (!isObject(holder)) return undefined;
  // Under its own name, a part may have been converted.
  const isNamed = typeof key === "string" && !isLost;
  if (isNamed && (value === undefined || (key in holder && !isObject(value))))
    return [[key, holder[key]]];
  const found = search(holder, step);
  if (found) return found;
  if (isNamed && key in holder) return [[key, holder[key]]];
  return value === undefined && backward && !isLost ? missingKey(holder, backward) : undefined;
}

export function errorOf(root: unknown, fault: Fault): WriteError {
  const path: (string | number)[] = [];
  const met = new Set([root]);
  let holder = root;
  let isLost = false;
  for (; fault.inner; fault = fault.inner) {
    const moves = find(holder, fault, isLost);
    isLost = !moves;
    for (const [key, part] of moves ?? []) {
      path.push(key);
      if (isObject(part) && met.has(part)) return new WriteError("the value contains itself", path);
      met.add((holder = part));
    }
  }
  return new WriteError(reasonOf(fault), path);
}
