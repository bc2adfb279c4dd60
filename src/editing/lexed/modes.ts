import type { State } from "../../core/state.js";
import { changeVariable, readVariable } from "../../core/variables.js";
import type { LexerRule } from "../../tokens/rules.js";

/** The variable that holds the stack, so that an outcome is reused only in the modes that it had. */
const MODES = "lexer modes";

/** A lexer's mode, with those that it will go back to. Equal stacks are one object, as variables need. */
export class ModeStack {
  readonly mode: number;
  readonly #outer: ModeStack | undefined;
  readonly #bottom: ModeStack;
  readonly #inner: ModeStack[] = [];

  constructor(mode = 0, outer?: ModeStack) {
    this.mode = mode;
    this.#outer = outer;
    this.#bottom = outer ? outer.#bottom : this;
  }

  after({ move }: LexerRule): ModeStack {
    if (move === undefined) return this;
    if (move === "pop") return this.#outer ?? this;
    // Popping the bottom gives the main mode too. So an unclosed brace need not change all after it.
    if (move === 0 && !this.#outer) return this;
    return (this.#inner[move] ??= new ModeStack(move, this));
  }

  /** Makes this the stack of a run. */
  enter(state: State): void {
    changeVariable(state, MODES, this.#bottom, this);
  }

  /** The stack of a run that began with this one. */
  in(state: State): ModeStack {
    return readVariable(state, MODES, this) as ModeStack;
  }
}
