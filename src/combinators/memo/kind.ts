import { expecting, guardEffect, record, rejoin } from "../../core/failure.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { FAILED, type Failure, type Local, type Run, type State } from "../../core/state.js";
import { joinTrails, withoutNotes, type Trail } from "../../core/trail.js";
import { sameVariables } from "../../core/variables.js";
import { recoveryOf } from "../recover/state.js";

export interface MemoNode extends NodeBase {
  readonly kind: "memo";
  /** Shared by rebuilt copies, so that they share one table. */
  readonly key: object;
}

declare module "../../core/node.js" {
  interface Kinds {
    memo: MemoNode;
  }
}

/** The outcome of one parser at one offset. While `running`, it is the seed of a left recursion. */
interface Entry {
  readonly before: Trail;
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
  after: Trail;
  furthest: number;
  failure: Failure;
  /** The running entries whose seeds this outcome rests on; itself, if it is left-recursive. */
  seeds: Set<Entry> | undefined;
  /** The entries that rest on this one's current seed. */
  dependents: Entry[] | undefined;
}

/** What `memo` knows of one input, under one set of bounds. */
export interface MemoTables {
  /** For each `memo`, its entries by offset. */
  readonly entries: Map<object, (Entry | undefined)[]>;
  /** The innermost entry that is running. */
  growing: Entry | undefined;
}

export interface MemoLocal extends Local {
  memo?: MemoTables | undefined;
}

function tablesOf(local: MemoLocal): MemoTables {
  return (local.memo ??= { entries: new Map(), growing: undefined });
}

function entriesOf({ entries }: MemoTables, { key }: MemoNode): (Entry | undefined)[] {
  let table = entries.get(key);
  if (!table) entries.set(key, (table = []));
  return table;
}

function holds(entry: Entry, { trail, trimming }: State, reached: number): boolean {
  const current =
    entry.running || (!entry.stale && entry.reached === reached && entry.trimming === trimming);
  return current && sameVariables(entry.before, trail);
}

/** Makes the innermost running entry rest on whatever `used` rests on. */
function dependOn({ growing: user }: MemoTables, used: Entry): void {
  if (used.running) (user!.seeds ??= new Set()).add(used);
  else for (const seed of used.seeds ?? []) (user!.seeds ??= new Set()).add(seed);
}

/** Runs the parser; if it met itself, again on its own result for as long as that gets longer. */
function grow(state: State, at: number, run: Run, entry: Entry): void {
  for (;;) {
    state.trail = entry.before;
    const value = run(state, at, true);
    const { end } = state;
    for (const dependent of entry.dependents ?? []) dependent.stale = true;
    entry.dependents = undefined;
    if (end >= FAILED && end <= entry.end) return;
    entry.end = end;
    entry.value = value;
    entry.after = state.trail;
    if (end < 0 || !entry.seeds?.has(entry)) return;
  }
}

function evaluate(state: State, tables: MemoTables, at: number, run: Run, entry: Entry): void {
  const { furthest, failure } = state;
  const outer = tables.growing;
  tables.growing = entry;
  // A rule may meet itself through this memo, so the check for left recursion starts afresh.
  const { rules } = state.local;
  state.local.rules = undefined;
  state.furthest = -1;
  grow(state, at, run, entry);
  tables.growing = outer;
  state.local.rules = rules;
  entry.running = false;
  entry.furthest = state.furthest;
  entry.failure = state.failure;
  entry.seeds?.delete(entry);
  for (const seed of entry.seeds ?? []) (seed.dependents ??= []).push(entry);
  rejoin(state, furthest, failure);
}

function linkMemo(node: MemoNode): Run {
  const { run } = node.children[0]!;
  return (state, at) => {
    guardEffect(state);
    const tables = tablesOf(state.local);
    const table = entriesOf(tables, node);
    const { trail } = state;
    let other = table[at];
    while (other?.stale) other = other.other;
    const reached = recoveryOf(state)?.reached ?? 0;
    let entry = other;
    while (entry && !holds(entry, state, reached)) entry = entry.other;
    if (!entry) {
      entry = table[at] = {
        before: withoutNotes(trail),
        trimming: state.trimming,
        other,
        reached,
        running: true,
        stale: false,
        end: FAILED,
        value: undefined,
        after: withoutNotes(trail),
        furthest: -1,
        failure: state.failure,
        seeds: undefined,
        dependents: undefined,
      };
      evaluate(state, tables, at, run, entry);
    } else if (entry.furthest >= 0) {
      record(state, entry.furthest, entry.failure);
    } else if (entry.end < 0) {
      // The first seed of a left recursion.
      record(state, at, expecting());
    }
    if (entry.running || entry.seeds) dependOn(tables, entry);
    state.trail = joinTrails(trail, entry.after);
    state.end = entry.end;
    return entry.value;
  };
}

export function memoized(parser: CoreParser): CoreParser {
  return define({ kind: "memo", children: [parser], key: {} }, linkMemo);
}
