// What `parse` does after a failed run of a grammar that has `recover`.
import { Recovery } from "../combinators/recover/recovery.js";
import { createState, execute } from "../core/execute.js";
import { listWarnings } from "../core/kinds/transform/warn.js";
import type { CoreParser } from "../core/node.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../core/results.js";
import type { Input, State } from "../core/state.js";
import { recognise, reusingCopyOf } from "./copy.js";
import { findErrors, Reruns, type Errors } from "./errors.js";
import { untilSettled } from "./memo.js";
import { OutcomeMap } from "./outcome-map.js";
import type { Outcomes } from "./outcome.js";
import { Pass, passOf } from "./pass.js";

/** Plain reruns may read this much in all, which is about what copying a grammar costs. */
const PLAIN_WORK = 16_384;

function stateLike({ input, span }: State, options: ParseOptions): State {
  return Object.assign(createState(input as Input, options), { span });
}

function endAlike(plain: State, pass: State): boolean {
  if (plain.end !== pass.end) return false;
  return plain.end >= 0 || (plain.furthest === pass.furthest && pass.failure.kind !== "limit");
}

export class ParseRecovery extends Recovery {
  /** How much more plain reruns may read. Most inputs are short or have one error, and need no other. */
  #plainWork: number;
  readonly #grain: number | undefined;

  constructor(plainWork = PLAIN_WORK, grain?: number) {
    super();
    this.#plainWork = plainWork;
    this.#grain = grain;
  }

  /** Takes charge of a run that has met its first `recover`. */
  attach({ shared }: State): this {
    shared.handler = this;
    shared.finish ??= (parser, ...rest) => this.finish(parser as CoreParser, ...rest);
    return this;
  }

  /** Prepares a new state for one more run. */
  enter(state: State, pass?: Pass): void {
    this.reach(0);
    this.witness = pass;
    state.shared.handler = this;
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
      this.#plainWork -= Math.max(state.furthest, 1);
      return state;
    };
    let lastStop = 0;
    let thorough = false;
    const runPass = (outcomes: Outcomes): State => {
      const state = stateLike(failed, options);
      const pass = new Pass(state, outcomes);
      pass.lastStop = lastStop;
      this.enter(state, pass);
      recognise(reusingCopyOf(parser, thorough), state, options.prefix);
      lastStop = state.furthest;
      thorough ||= pass.wasDear;
      return state;
    };
    const reruns = new Reruns(new OutcomeMap(this.#grain), this, (outcomes) =>
      this.#plainWork > 0 ? runPlainly() : untilSettled(() => runPass(outcomes)),
    );
    let found: Errors;
    let state: State;
    let agrees: boolean;
    try {
      // A pointer or `ascii` names what lies inside it only once recovery has begun.
      const first = failed.failure.identity ? runPlainly() : failed;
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
      ...(state.end >= 0 && { recovered: value, ...listWarnings(state.trail) }),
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

export function beginRecovery(state: State): Recovery {
  return new ParseRecovery().attach(state);
}
