import { expecting } from "../core/failure.js";
import { labelled } from "../core/kinds/annotation.js";
import { choice } from "../core/kinds/choice/choice.js";
import { yielding } from "../core/kinds/transform/transform.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { eof } from "../primitives/basic.js";

/** The end of the input, never listed as expected. */
export function silentEnd(): CoreParser {
  return labelled(asParser(eof()), expecting());
}

/** Yields `value` on empty input, where the parser is not run at all. */
export function whenEmpty(value: unknown, parser: CoreParser): CoreParser {
  return choice([yielding(silentEnd(), value), parser]);
}
