import type { CoreParser } from "../core/node.js";
import { TEXT } from "../core/state.js";
import { readersOf } from "./roles.js";

/** How many parts are asked before a grammar is taken to suit any input. */
const MAX_ASKED = 2000;

/** The kind of input that a parser reads, looking into its rules; text if any kind will do. */
export function inputKindOf(parser: CoreParser, open = readersOf): number {
  const parts = new Set([parser]);
  for (const part of parts) {
    if (part.reads) return part.reads & -part.reads;
    if (parts.size > MAX_ASKED) break;
    for (const each of open(part)) parts.add(each);
  }
  return TEXT;
}
