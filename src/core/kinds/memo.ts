import { expecting, guardEffect, record, rejoin } from "../failure.js";
import type { CoreParser, MemoNode } from "../node.js";
import { define } from "../parser.js";
import { FAILED, type Failure, type Run, type State, type Variables } from "../state.js";
import { joinTrails, withoutNotes } from "../trail.js";
import { sameVariables } from "../variables.js";
import type { Recovery } from "./recover/recovery.js";

/** The outcome of one parser at one offset. While `running`, it is the seed of a left recursion. */
interface Entry {
  readonly before: Variables;
  /** The entry at the same offset for other variables. */
  readonly other: Entry | undefined;
  /** How many errors the run had recovered from, which decides what `recover` does next. */
  readonly reached: number;
  /** Whether its tokens noted their space from the start. */
  readonly trimming: boolean;
  running: boolean;
  /** It was worked out from a seed that has since changed. */
  stale: boolean;
  end: number;
  value: unknown;
  after: Variables;
  far: number;
  failure: Failure;
  /** The running entries whose seeds this outcome rests on; itself, if it is left-recursive. */
  seeds: Set<Entry> | undefined;
  /** The entries that rest on this one's current seed. */
  dependents: Entry[] | undefined;
}

function tableOf(state: State, { key }: MemoNode): (Entry | undefined)[] {
  const tables = (state.local.memo ??= new Map()) as Map<object, (Entry | undefined)[]>;
  let table = tables.get(key);
  if (!table) tables.set(key, (table = []));
  return table;
}

function holds(entry: Entry, { variables, trimming }: State, reached: number): boolean {
  const current =
    entry.running || (!entry.stale && entry.reached === reached && entry.trimming === trimming);
  return current && sameVariables(entry.before, variables);
}

/** Makes the innermost running entry rest on whatever `used` rests on. */
function dependOn(state: State, used: Entry): void {
  const user = state.shared.growing as Entry | undefined;
  if (used.running) (user!.seeds ??= new Set()).add(used);
  else for (const seed of used.seeds ?? []) (user!.seeds ??= new Set()).add(seed);
}

/** Runs the parser; if it met itself, again on its own result for as long as that gets longer. */
function grow(state: State, at: number, run: Run, entry: Entry): void {
  for (;;) {
    state.variables = entry.before;
    const value = run(state, at, true);
    const { end } = state;
    for (const dependent of entry.dependents ?? []) dependent.stale = true;
    entry.dependents = undefined;
    if (end >= FAILED && end <= entry.end) return;
    entry.end = end;
    entry.value = value;
    entry.after = state.variables;
    if (end < 0 || !entry.seeds?.has(entry)) return;
  }
}

function evaluate(state: State, at: number, run: Run, entry: Entry): void {
  const { far, failure, shared } = state;
  const outer = shared.growing;
  shared.growing = entry;
  // A rule may meet itself through this memo, so the check for left recursion starts afresh.
  const { rules } = state.local;
  state.local.rules = undefined;
  state.far = -1;
  grow(state, at, run, entry);
  shared.growing = outer;
  state.local.rules = rules;
  entry.running = false;
  entry.far = state.far;
  entry.failure = state.failure;
  entry.seeds?.delete(entry);
  for (const seed of entry.seeds ?? []) (seed.dependents ??= []).push(entry);
  rejoin(state, far, failure);
}

function linkMemo(node: MemoNode): Run {
  const { run } = node.children[0]!;
  return (state, at) => {
    guardEffect(state);
    const table = tableOf(state, node);
    const { variables } = state;
    let other = table[at];
    while (other?.stale) other = other.other;
    const reached = (state.shared.recovery as Recovery | undefined)?.reached ?? 0;
    let entry = other;
    while (entry && !holds(entry, state, reached)) entry = entry.other;
    if (!entry) {
      entry = table[at] = {
        before: withoutNotes(variables),
        trimming: state.trimming,
        other,
        reached,
        running: true,
        stale: false,
        end: FAILED,
        value: undefined,
        after: withoutNotes(variables),
        far: -1,
        failure: state.failure,
        seeds: undefined,
        dependents: undefined,
      };
      evaluate(state, at, run, entry);
    } else if (entry.far >= 0) {
      record(state, entry.far, entry.failure);
    } else if (entry.end < 0) {
      // The first seed of a left recursion.
      record(state, at, expecting());
    }
    if (entry.running || entry.seeds) dependOn(state, entry);
    state.variables = joinTrails(variables, entry.after);
    state.end = entry.end;
    return entry.value;
  };
}

export function memoized(parser: CoreParser): CoreParser {
  return define({ kind: "memo", children: [parser], key: {} }, linkMemo);
}
