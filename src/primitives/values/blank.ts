import { expecting } from "../../core/failure.js";
import { labelled } from "../../core/kernel/annotation.js";
import { choice } from "../../core/kernel/choice.js";
import { replace } from "../../core/kernel/transform.js";
import type { Kernel } from "../../core/node.js";
import { kernelOf } from "../../core/parser.js";
import { eof } from "../basic.js";

/** The end of the input, never listed as expected. */
export function silentEnd(): Kernel {
  return labelled(kernelOf(eof()), expecting());
}

/** Yields `value` on empty input, where the parser is not run at all. */
export function whenEmpty(value: unknown, parser: Kernel): Kernel {
  return choice([replace(silentEnd(), value), parser]);
}
