// How generated code reaches the fields of the state that the build renames.
import type { State } from "../core/state.js";

export function noteRule(state: State, name: string): void {
  state.shared.rule ??= name;
}

export function muteRecovery(state: State): void {
  state.shared.recovery?.mute(state);
}

/**
 * A field of the state, as generated code must write it. Pass `{ name: 0 }`, whose key the build
 * renames along with the field, and the name to show beside it.
 */
function stateField(key: object, name: string): string {
  const actual = Object.keys(key)[0];
  return actual === name ? `state.${name}` : `state.${actual} /* ${name} */`;
}

export const FAILURE = /* @__PURE__ */ stateField({ failure: 0 }, "failure");
export const VARIABLES = /* @__PURE__ */ stateField({ variables: 0 }, "variables");
export const WATCH = /* @__PURE__ */ stateField({ watch: 0 }, "watch");
