import type { CoreParser } from "../../node.js";
import { toParser } from "../../to-parser.js";
import type { Ignored, Part } from "../../types.js";
import { sequence } from "./sequence.js";

/** A tuple of the parts' values, without those marked by `ignore`. */
export function tupleOf(parts: readonly Part[]): CoreParser {
  return sequence(
    parts.map((part) => toParser((part as Partial<Ignored> | undefined)?.ignored ?? part)),
    parts.map((part) => !(part as Partial<Ignored>).ignored),
    "tuple",
  );
}
