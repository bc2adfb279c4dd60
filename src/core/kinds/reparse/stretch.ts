import type { State } from "../../state.js";

/** Names a stretch of input. The path of an input that is reparsed from it starts with this. */
export function stretch(state: State, start: number, end: number): string {
  return `${state.local.path ?? ""}${start}-${end}/`;
}
