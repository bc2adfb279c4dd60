import type { State } from "./state.js";
import { withBindings, type Binding, type Trail, type VariableKey } from "./trail.js";
import type { Parser } from "./types.js";

/** Typed state that belongs to one run, and that backtracking restores. */
export interface Variable<T> {
  /** The value that each run starts with. */
  readonly initial: T;
  /** Yields the current value. */
  get(): Parser<T, unknown>;
  /** Sets the value, and yields it. */
  set(value: T): Parser<T, unknown>;
  /** Sets the value to `fn(current)`, and yields that. Make a new value; do not change the old. */
  update(fn: (current: T) => T): Parser<T, unknown>;
}

/** How many settings may pile up, beyond one for each variable, before the hidden ones go. */
const SLACK = 16;

function find(bindings: Binding | undefined, key: VariableKey): Binding | undefined {
  while (bindings !== undefined && bindings.key !== key) bindings = bindings.older;
  return bindings;
}

/** The value of each variable that is not at its initial one. */
function valuesOf(bindings: Binding | undefined): Map<unknown, unknown> {
  const values = new Map<unknown, unknown>();
  const seen = new Set<unknown>();
  for (; bindings; bindings = bindings.older) {
    if (bindings.isSet && !seen.has(bindings.key)) values.set(bindings.key, bindings.value);
    seen.add(bindings.key);
  }
  return values;
}

function withoutHidden(bindings: Binding): Binding | undefined {
  const newest: Binding[] = [];
  // Searching a few keys is several times as fast as making a set of them.
  let seen: Set<unknown> | undefined;
  for (let next: Binding | undefined = bindings; next; next = next.older) {
    const { key } = next;
    if (newest.length === SLACK) seen ??= new Set(newest.map((binding) => binding.key));
    if (seen ? seen.has(key) : find(bindings, key) !== next) continue;
    seen?.add(key);
    newest.push(next);
  }
  const slack = SLACK + newest.length;
  let older: Binding | undefined;
  for (const { key, value, isSet } of newest)
    if (isSet) older = { key, value, isSet, older, slack };
  return older;
}

/** Grammars mostly set a few variables in turn, so a setting is looked for this far down. */
const NEAR = 4;

/** The bindings without a key's newest one, if that is near the top. The list then stays short. */
function without(
  bindings: Binding | undefined,
  key: VariableKey,
  depth: number,
): Binding | undefined {
  if (bindings === undefined || depth === NEAR) return bindings;
  if (bindings.key === key) return bindings.older;
  const older = without(bindings.older, key, depth + 1);
  if (older === bindings.older) return bindings;
  const { value, isSet, slack } = bindings;
  return { key: bindings.key, value, isSet, older, slack: slack + 1 };
}

export function variableIn(trail: Trail, key: VariableKey, initial?: unknown): unknown {
  const binding = trail === undefined ? undefined : find(trail.bindings, key);
  return binding !== undefined && binding.isSet ? binding.value : initial;
}

/** Setting a variable puts one binding on top, so it takes the same time however many there are. */
export function withVariable(
  trail: Trail,
  key: VariableKey,
  value: unknown,
  initial?: unknown,
): Trail {
  let older = without(trail?.bindings, key, 0);
  if (older?.slack === 0) older = withoutHidden(older);
  const isSet = !Object.is(value, initial);
  if (!isSet && !find(older, key)) return withBindings(trail, older);
  return withBindings(trail, {
    key,
    value,
    isSet,
    older,
    slack: older ? older.slack - 1 : SLACK,
  });
}

export function readVariable(state: State, key: VariableKey, initial?: unknown): unknown {
  return variableIn(state.trail, key, initial);
}

/** Sets a variable, unless it has that value already. */
export function changeVariable(
  state: State,
  key: VariableKey,
  initial: unknown,
  value: unknown,
): void {
  if (!Object.is(value, readVariable(state, key, initial)))
    writeVariable(state, key, value, initial);
}

export function writeVariable(
  state: State,
  key: VariableKey,
  value: unknown,
  initial?: unknown,
): void {
  state.trail = withVariable(state.trail, key, value, initial);
}

/** Whether a parser would go on alike from both. Their notes do not count. */
export function sameVariables(first: Trail, second: Trail): boolean {
  let mine = first?.bindings;
  let theirs = second?.bindings;
  // Two paths that made the same settings in the same order need no maps.
  while (
    mine !== theirs &&
    mine &&
    mine.key === theirs?.key &&
    Object.is(mine.value, theirs!.value)
  ) {
    mine = mine.older;
    theirs = theirs!.older;
  }
  if (mine === theirs) return true;
  const values = valuesOf(first?.bindings);
  const others = valuesOf(second?.bindings);
  if (values.size !== others.size) return false;
  for (const [key, value] of values)
    if (!others.has(key) || !Object.is(others.get(key), value)) return false;
  return true;
}
