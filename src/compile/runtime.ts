// What generated code needs from the less used parts of the state. The build renames their fields,
// so generated code cannot spell them.
import type { State } from "../core/state.js";

export function noteRule(state: State, name: string): void {
  state.shared.rule ??= name;
}

export function muteRecovery(state: State): void {
  state.shared.recovery?.mute(state);
}
