import type { Run, State } from "../core/state.js";
import { changeVariable, readVariable } from "../core/variables.js";

/** While generated code runs, some variables are in `values`, and the trail is out of date. */
export interface Slots {
  readonly values: unknown[];
  /** Lets anyone call generated code. */
  entering(generated: Run): Run;
  /** Lets generated code call a closure that may use the variables. */
  leaving(closure: Run): Run;
}

export function slotsOf(variables: readonly { readonly initial: unknown }[]): Slots {
  const values: unknown[] = variables.map(() => undefined);
  const load = (state: State): void => {
    for (let i = 0; i < values.length; i++)
      values[i] = readVariable(state, variables[i]!, variables[i]!.initial);
  };
  const save = (state: State): void => {
    for (let i = 0; i < values.length; i++)
      changeVariable(state, variables[i]!, variables[i]!.initial, values[i]);
  };
  return {
    values,
    entering: (generated) => (state, at, keep) => {
      // A callback may have called `parse` in the middle of another run.
      const interrupted = values.slice();
      try {
        load(state);
        const value = generated(state, at, keep);
        save(state);
        return value;
      } finally {
        for (let i = 0; i < values.length; i++) values[i] = interrupted[i];
      }
    },
    leaving: (closure) => (state, at, keep) => {
      save(state);
      const value = closure(state, at, keep);
      load(state);
      return value;
    },
  };
}
