import type { Input } from "../../../core/state.js";

/** Stretches of an input, each from one offset to another, as a new input. */
export function spliced(input: Input, stretches: readonly (readonly [number, number])[]): Input {
  if (typeof input === "string") return stretches.map((ends) => input.slice(...ends)).join("");
  const units = stretches.flatMap((ends) => [...input.slice(...ends)]);
  return Array.isArray(input) ? units : Uint8Array.from(units as number[]);
}
