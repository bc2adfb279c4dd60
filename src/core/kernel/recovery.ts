import { diagnose } from "../diagnostic.js";
import { createState, execute } from "../execute.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../results.js";
import {
  HALTED,
  type Failure,
  type RecoveryHooks,
  type Run,
  type State,
  type Variables,
} from "../state.js";
import { readVariable, writeVariable } from "../variables.js";
import { originOf } from "./origin.js";

// Recovery keeps these among the variables, so that backtracking undoes them and `memo` sees them.
/** The last recovery on the current path: a `Recovered`. */
const LAST = "recovered";
/** Set where `recover` must not act. */
const MUTED = "muted";
/** The offset at which a recovery must consume something. */
const MUST_SKIP = "must skip";

export interface Recovered {
  readonly start: number;
}

export function lastRecovered(variables: Variables): Recovered | undefined {
  return variables?.get(LAST) as Recovered | undefined;
}

/**
 * Only a failed run shows which failure is the error, so each error costs one more run, in which
 * `recover` acts on the errors found so far and on nothing else.
 */
export class Recovery implements RecoveryHooks {
  /** The errors so far, reported or not, in the order of finding. */
  private readonly errors: Diagnostic[] = [];
  /** The index of each, by its origin. */
  private readonly known = new Map<string, number>();
  /** How many of them this run has recovered from. The next waits for those before it. */
  private reached = 0;
  /** The origins of the other failures that a `recover` has met since the newest recovery. */
  private readonly offered = new Set<string>();
  /** The furthest of those in the outermost input. */
  private furthest: { far: number; failure: Failure } | undefined;

  /** The error, if the furthest failure is one that `recover` should act on. */
  claim(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const origin = originOf(state);
    const index = this.known.get(origin);
    if (index !== undefined) return index <= this.reached ? this.errors[index] : undefined;
    this.offered.add(origin);
    const { far, failure, local } = state;
    if (!local.path && far >= (this.furthest?.far ?? 0)) this.furthest = { far, failure };
    return undefined;
  }

  /** Whether a recovery at `at` may skip nothing. */
  mayStay(state: State, at: number): boolean {
    return readVariable(state, MUST_SKIP) !== at;
  }

  recovered(state: State, error: Diagnostic, start: number): void {
    writeVariable(state, LAST, { start } satisfies Recovered);
    if (error === this.errors[this.reached]) {
      this.reached++;
      this.offered.clear();
      this.furthest = undefined;
    }
  }

  mute(state: State): void {
    if (this.known.size) writeVariable(state, MUTED, true);
  }

  retract(state: State, at: number, before: Variables): boolean {
    if (lastRecovered(state.variables) === lastRecovered(before)) return false;
    state.variables = before;
    writeVariable(state, MUST_SKIP, at);
    return true;
  }

  finish(
    parser: { readonly run: Run },
    failed: State,
    firstError: Diagnostic,
    options: ParseOptions,
  ): ParseFailure<unknown> {
    const { maxErrors = 100, prefix } = options;
    const reported = [firstError];
    const result = (): ParseFailure<unknown> => {
      const errors = reported.sort((a, b) => a.span.start.offset - b.span.start.offset);
      return { ok: false, error: errors[0]!, errors };
    };
    let state = failed;
    let error = firstError;
    while (state.end !== HALTED && this.offered.has(originOf(state))) {
      this.known.set(originOf(state), this.errors.push(error) - 1);
      this.reached = 0;
      this.offered.clear();
      this.furthest = undefined;
      state = createState(failed.input, options);
      state.span = failed.span;
      state.shared.recovery = this;
      const value = execute(parser, state, prefix);
      if (state.end >= 0) return { ...result(), recovered: value };
      if (this.reached < this.errors.length && state.end !== HALTED) break;
      // An abandoned branch may have left an old error as the furthest failure.
      if (this.known.has(originOf(state))) {
        if (!this.furthest) break;
        Object.assign(state, this.furthest);
      }
      error = diagnose(state);
      if (state.end === HALTED || error.span.start.offset > reported.at(-1)!.span.start.offset) {
        if (reported.length >= maxErrors) break;
        reported.push(error);
      }
    }
    return result();
  }
}

export function recoveryOf(state: State): Recovery {
  return (state.shared.recovery ??= new Recovery()) as Recovery;
}
