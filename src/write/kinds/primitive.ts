import type { Spelling } from "../../core/inverses.js";
import type { PrimitiveNode } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { same } from "../equal.js";
import { derivedPart } from "../forwards.js";
import {
  constantPart,
  dropped,
  needsValue,
  oneWay,
  writeNothing,
  type Entry,
  type Part,
  type Write,
} from "../part.js";
import type { Variable } from "../records.js";
import { gapPart, putText } from "../text.js";
import { ANY, BINARY, isBytes, show, STRING } from "../values.js";
import { contentOf, Pending, valueOf } from "../variables.js";
import { bitsPart } from "./bits.js";
import { bitFieldsPart, varintPart } from "./numbers.js";
import { cstringPart, runOf, quotedPart, sizedPart } from "./strings.js";

/** A variable that has no value yet takes this one. */
function getWrite(variable: Variable): Write {
  return (out, value) => {
    const content = contentOf(out, variable);
    if (content instanceof Pending && content.placeholder.open) return content.fill(out, value);
    const own = valueOf(content);
    return same(value, own) || out.refuse(value, show(own));
  };
}

const writeRest: Write = (out, value) => {
  if (out.kind !== TEXT)
    return isBytes(value) ? out.putAll(value) : out.refuse(value, "a Uint8Array");
  return typeof value === "string" ? putText(out, value) : out.refuse(value, "a string");
};

function paddingWrite(size: number): Write {
  return (out) => {
    out.dependence++;
    while ((out.length - out.origin) % size) out.put(0);
    return true;
  };
}

function spelledPart(spelling: Spelling, { name, reads }: PrimitiveNode, keep: boolean): Part {
  switch (spelling.type) {
    case "position":
      return dropped(writeNothing);
    case "padding":
      return keep
        ? constantPart(undefined, paddingWrite(spelling.size))
        : dropped(paddingWrite(spelling.size));
    case "rest":
      return keep
        ? { write: writeRest, sorts: reads === TEXT ? STRING : BINARY }
        : dropped(writeNothing);
    case "cstring":
      return keep ? cstringPart(spelling) : needsValue(name);
    case "quoted":
      return keep ? quotedPart(spelling) : needsValue(name);
    case "varint":
      return keep ? varintPart(spelling) : needsValue(name);
    case "bitFields":
      return keep ? bitFieldsPart(spelling) : needsValue(name);
  }
}

export const primitivePart: Entry<PrimitiveNode> = (parser, linker, keep) => {
  const { node } = parser;
  const { name, gets, spelling, sized, role, like } = node;
  if (gets) return keep ? { write: getWrite(gets), sorts: ANY } : dropped(writeNothing);
  if (spelling) return spelledPart(spelling, node, keep);
  if (sized) {
    const { units, size } = sized;
    if (!keep) return size ? needsValue(`${name}(${size})`) : dropped(writeNothing);
    return units.type === "bits" ? bitsPart(units, size) : sizedPart(runOf(units), size);
  }
  if (role === "space") {
    const gap = like!().exec(" ")?.[0] ? gapPart(linker) : dropped(writeNothing);
    return keep ? constantPart(undefined, gap.write) : gap;
  }
  if (linker.traits(parser).empty) return derivedPart(parser, linker, keep);
  return oneWay(name, "read it with a pattern or a field, and mapBoth");
};
