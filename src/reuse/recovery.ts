// What `parse` does after a failed run of a grammar that has `recover`.
import { createState, execute } from "../core/execute.js";
import { Recovery } from "../core/kinds/recover/recovery.js";
import { listWarnings } from "../core/kinds/transform/warn.js";
import type { CoreParser } from "../core/node.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../core/results.js";
import type { RecoveryHooks, State } from "../core/state.js";
import { remembered } from "../regexp/cache.js";
import { reusingCopy } from "./copy.js";
import { findErrors, Reruns, type Errors } from "./errors.js";
import { untilSettled } from "./memo.js";
import { Memory } from "./memory.js";
import { Pass, passOf } from "./pass.js";

/** Plain reruns may read this much in all, which is about what copying a grammar costs. */
const PLAIN_WORK = 16_384;

/** The copy of a grammar for passes over an input that stays as it is. */
export const steadyCopyOf = /* @__PURE__ */ remembered(reusingCopy);

/** Runs a copy of a grammar from `state.end`, with no value wanted. */
export function recognise({ run }: CoreParser, state: State, prefix?: boolean): void {
  execute({ run: (state, at) => run(state, at, false) }, state, prefix);
}

function stateLike({ input, span }: State, options: ParseOptions): State {
  return Object.assign(createState(input, options), { span });
}

function endAlike(plain: State, pass: State): boolean {
  if (plain.end !== pass.end) return false;
  return plain.end >= 0 || (plain.far === pass.far && pass.failure.kind !== "limit");
}

export class ParseRecovery extends Recovery implements RecoveryHooks {
  /** How much more plain reruns may read. Most inputs are short or have one error, and need no other. */
  private plainWork: number;
  private readonly grain: number | undefined;

  constructor(plainWork = PLAIN_WORK, grain?: number) {
    super();
    this.plainWork = plainWork;
    this.grain = grain;
  }

  /** Prepares a new state for one more run. */
  enter(state: State, pass?: Pass): void {
    this.reach(0);
    this.witness = pass;
    state.shared.recovery = this;
  }

  /** The passes only find the errors. The value comes from one plain run, so all of it is new. */
  finish(
    parser: CoreParser,
    failed: State,
    error: Diagnostic,
    options: ParseOptions,
  ): ParseFailure<unknown> {
    let value: unknown;
    const runPlainly = (): State => {
      const state = stateLike(failed, options);
      this.enter(state);
      value = execute(parser, state, options.prefix);
      this.plainWork -= Math.max(state.far, 1);
      return state;
    };
    const runPass = (memory: Memory): State => {
      const state = stateLike(failed, options);
      this.enter(state, new Pass(state, memory));
      recognise(steadyCopyOf(parser), state, options.prefix);
      return state;
    };
    const reruns = new Reruns(Memory.empty(this.grain), this, (memory) =>
      this.plainWork > 0 ? runPlainly() : untilSettled(() => runPass(memory)),
    );
    let found: Errors;
    let state: State;
    let agrees: boolean;
    try {
      // A pointer or `ascii` names what lies inside it only once recovery has begun.
      const first = failed.failure.origin ? runPlainly() : failed;
      found = findErrors(reruns, first, error, options.maxErrors);
      const { state: last } = found;
      const { reached } = this;
      state = passOf(last) ? runPlainly() : last;
      agrees = state === last || (reached === this.reached && endAlike(state, last));
    } catch (thrown) {
      // Only a pass has a witness.
      if (!this.witness) throw thrown;
      return this.finishPlainly(parser, failed, error, options);
    }
    if (!agrees) return this.finishPlainly(parser, failed, error, options);
    const { errors, truncated } = found;
    return {
      ok: false,
      error,
      errors,
      ...(truncated && { truncated }),
      ...(state.end >= 0 && { recovered: value, ...listWarnings(state.variables) }),
    };
  }

  /** For when the passes were wrong: a check may go by a skipped callback, or the stack run out. */
  protected finishPlainly(
    parser: CoreParser,
    failed: State,
    error: Diagnostic,
    options: ParseOptions,
  ): ParseFailure<unknown> {
    const plain = new ParseRecovery(Infinity);
    const state = stateLike(failed, options);
    plain.enter(state);
    execute(parser, state, options.prefix);
    return plain.finish(parser, state, error, options);
  }
}

export function beginRecovery(): RecoveryHooks {
  return new ParseRecovery();
}
