import type { Kernel } from "../node.js";
import { toKernel } from "../to-kernel.js";
import type { Ignored, Part } from "../types.js";
import { sequence } from "./sequence.js";

/** A tuple of the parts' values, without those marked by `ignore`. */
export function tupleOf(parts: readonly Part[]): Kernel {
  return sequence(
    parts.map((part) => toKernel((part as Partial<Ignored> | undefined)?.ignored ?? part)),
    parts.map((part) => !(part as Partial<Ignored>).ignored),
    "tuple",
  );
}
