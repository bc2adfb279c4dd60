// The kinds whose child reads another kind of input.
import { inputKindOf } from "../../analysis/input-kind.js";
import type { AsciiNode } from "../../binary/ascii/ascii.js";
import type { ReparseNode } from "../../combinators/reparse/kind.js";
import type { CoreParser } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { INVALID } from "../fault.js";
import { failedLook } from "../looks.js";
import type { Entry, Write } from "../part.js";
import { effortOf, runPasses, unitsFor } from "../passes.js";
import { inputOf } from "../reading.js";
import { adopt, trailOf } from "../variables.js";

export const asciiPart: Entry<AsciiNode> = ({ node }, linker, keep) => {
  const part = linker.part(node.children[0]!, keep);
  const write: Write = (out, value) => {
    const { kind } = out;
    out.kind = TEXT;
    const written = part.write(out, value);
    out.kind = kind;
    return written;
  };
  return { ...part, write };
};

/** The second parser's output is written apart, and is the first one's value. */
export const reparsePart: Entry<ReparseNode> = ({ node }, linker, keep) => {
  const [first, second] = node.children as [CoreParser, CoreParser];
  const source = linker.part(first, true);
  const { write: inner, sorts, only } = linker.part(second, keep);
  const kind = inputKindOf(second.reads || second.node.kind === "rule" ? second : first);
  const write: Write = (out, value) => {
    const trail = trailOf(out);
    const seeded: Write = (own) => {
      own.depth = out.depth;
      own.choosing = out.choosing;
      adopt(own, undefined, trail);
      return inner(own, value);
    };
    const effort = effortOf(out.effort.care, out.effort.marks);
    const own = runPasses({ write: seeded, value, kind, effort }, unitsFor(kind));
    const look = own.fault ? undefined : failedLook(own);
    if (look) return out.refuse(value, () => look.reason, INVALID);
    out.work += own.work;
    out.halted = own.halted;
    out.fault = own.fault;
    if (own.fault || !source.write(out, inputOf(own, kind, 0, own.length).slice())) return false;
    adopt(out, trail, trailOf(own));
    return true;
  };
  return { write, sorts, only };
};
