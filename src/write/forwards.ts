// A part that reads nothing is written by running it.
import { read, stateOn } from "../analysis/reading.js";
import type { CoreParser } from "../core/node.js";
import { same } from "./equal.js";
import { anyMatch, looking, yielding } from "./looks.js";
import type { Output } from "./output.js";
import type { Linker, Part } from "./part.js";
import { inputOf } from "./reading.js";
import { ANY, show } from "./values.js";
import { adopt, contentOf, isAnyPending, trailOf, valueOf } from "./variables.js";

/** What `forwards` gives once it has set the fault. */
export const FAILED = /* @__PURE__ */ Symbol("failed");

/** Makes a function that gives the value of a parser which neither reads nor peeks. */
export function forwards(parser: CoreParser): (out: Output) => unknown {
  const { node } = parser;
  const variable = node.kind === "primitive" && node.gets;
  if (variable) return (out) => valueOf(contentOf(out, variable));
  return (out) => {
    const trail = trailOf(out);
    const reading = read(parser, stateOn(inputOf(out, out.kind, 0, 0), trail));
    if (!reading.ok) return out.refuse(undefined, reading.reason) || FAILED;
    adopt(out, trail, reading.trail);
    return reading.value;
  };
}

const UNKNOWN =
  ", as nothing gives the value that was stored and dropped: keep it, or derive this by mapBoth";

/** The part for a parser that reads nothing. It only checks the value. */
export function derivedPart(parser: CoreParser, linker: Linker, keep: boolean): Part {
  const { peeks, gets } = linker.traits(parser);
  if (peeks) {
    const look = looking(parser, linker);
    return { sorts: ANY, write: (out, value) => look(out, keep ? yielding(value) : anyMatch) };
  }
  const run = forwards(parser);
  return {
    sorts: ANY,
    write(out, value) {
      const own = run(out);
      if (own === FAILED) return false;
      if (!keep || same(value, own)) return true;
      if (!isAnyPending(out, gets)) return out.refuse(value, show(own));
      return out.refuse(value, () => `expected ${show(own)} and not ${show(value)}${UNKNOWN}`);
    },
  };
}
