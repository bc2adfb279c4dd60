import { read, stateOn } from "../../analysis/reading.js";
import { describe } from "../../analysis/table.js";
import { checksumParts } from "../../binary/checksum.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import type { Conversion } from "../../core/inverses.js";
import type { CoreParser, TransformNode } from "../../core/node.js";
import { choose } from "../choose.js";
import { same } from "../equal.js";
import { DECLINED, FOREIGN, INVALID } from "../fault.js";
import { derivedPart } from "../forwards.js";
import { sealPlaceholders } from "../placeholders.js";
import { anyMatch, looking } from "../looks.js";
import {
  constantPart,
  dropped,
  oneWay,
  type Entry,
  type Linker,
  type Part,
  type Write,
} from "../part.js";
import { ARRAY, BIGINT, INTEGER, isRecord, NUMBER, OBJECT, show, STRING } from "../values.js";
import { trailOf } from "../variables.js";
import { bothWaysOf, bothWaysPart, isRefusal, refuseAs, reject } from "./both-ways.js";
import { verbatimPart } from "./given.js";
import { tablePart } from "./precedence.js";
import { objectCheck, partOf } from "./sequence.js";

type Does<Type> = Conversion & { type: Type };

/** The part comes first, so that the test gets only values of the sort that it expects. */
function checkedPart(part: Part, test: (...values: unknown[]) => unknown): Part {
  const write: Write = (out, value) => {
    if (!part.write(out, value)) return false;
    try {
      const result = test(value, reject);
      return !isRefusal(result) || refuseAs(out, value, result, INVALID);
    } catch (thrown) {
      return out.caught(value, thrown);
    }
  };
  return { ...part, write };
}

function unreservedPart(part: Part, judge: (name: unknown) => unknown): Part {
  const write: Write = (out, name) =>
    part.write(out, name) &&
    (judge(name) === name || out.refuse(name, "a name that is not reserved"));
  return { ...part, write };
}

function numberPart({ base, bigint }: Does<"number">, isInteger: boolean, digits: Write): Part {
  const [sorts, expected] = bigint
    ? [BIGINT, "a bigint"]
    : isInteger
      ? [INTEGER, "a safe integer"]
      : [NUMBER, "a finite number"];
  const write: Write = (out, value) => {
    const fits = bigint
      ? typeof value === "bigint"
      : (isInteger ? Number.isSafeInteger : Number.isFinite)(value);
    if (!fits) return out.refuse(value, expected);
    if (digits(out, Object.is(value, -0) ? "-0" : (value as number).toString(base))) return true;
    return out.refuse(value, expected + " without a sign");
  };
  return { write, sorts };
}

/** A joined string is split again; or is written as it is, where that reads as itself. */
function joinedPart(
  parser: CoreParser,
  linker: Linker,
  { separator }: Does<"join">,
  pieces: Write,
): Part {
  const verbatim = verbatimPart(parser, linker).write;
  const split: Write = (out, value) =>
    pieces(out, separator && value ? (value as string).split(separator) : [...(value as string)]);
  const whole: Write = (out, value) => {
    const reading = read(parser, stateOn(value as string, trailOf(out)));
    return reading.ok && same(value, reading.value)
      ? verbatim(out, value)
      : out.refuse(value, "other text", DECLINED);
  };
  return choose([split, whole].map((write) => ({ write, sorts: STRING })));
}

function markedPart({ name }: Does<"mark">, inner: Write): Part {
  const write: Write = (out, marked) => {
    if (!isRecord(marked)) return out.refuse(marked, "an object");
    const { name: own, value } = marked;
    if (own !== name)
      return out.refuse(own, show(name)) || out.within(marked, "name", own, FOREIGN);
    return inner(out, value) || out.within(marked, "value", value, 0);
  };
  return { write, sorts: OBJECT };
}

function keyedPart({ keys }: Does<"keys">, tuple: Write): Part {
  const fits = objectCheck(keys);
  const write: Write = (out, value) => {
    if (!fits(out, value)) return false;
    if (
      tuple(
        out,
        keys.map((key) => partOf(value as Record<string, unknown>, key)),
      )
    )
      return true;
    const fault = out.fault!;
    if (fault.inner) out.fault = { ...fault, holder: value, key: keys[fault.key as number]! };
    return false;
  };
  return { write, sorts: OBJECT };
}

function appendedPart({ count }: Does<"append">, pair: Write): Part {
  const write: Write = (out, all) => {
    if (!Array.isArray(all)) return out.refuse(all, "an array");
    const cut = Math.max(all.length - count, 0);
    return pair(out, [all.slice(0, cut), all.slice(cut)]);
  };
  return { write, sorts: ARRAY };
}

function checksummedPart(parser: CoreParser, linker: Linker, keep: boolean): Part {
  const { body, sum, compute } = checksumParts(parser);
  const { write: writeBody, sorts, only } = linker.part(body, keep);
  const writeSum = linker.part(sum, true).write;
  const write: Write = (out, value) => {
    const [start, placeholders] = [out.length, out.placeholders.length];
    if (!writeBody(out, value)) return false;
    sealPlaceholders(out, placeholders);
    let computed: unknown;
    try {
      computed = compute(out.units.slice(start, out.length) as Uint8Array);
    } catch (thrown) {
      return out.caught(value, thrown);
    }
    return writeSum(out, computed);
  };
  return { write, sorts, only };
}

/** What is done to a dropped value does not matter, unless it may be refused. */
function droppedTransform(parser: CoreParser<TransformNode>, linker: Linker): Part {
  const { mode, children } = parser.node;
  if (mode === "check" && linker.traits(parser).empty) return derivedPart(parser, linker, false);
  const part = linker.part(children[0]!, false);
  if (mode !== "check") return part;
  const look = looking(parser, linker);
  return dropped((out) => look(out, anyMatch) && part.write(out, undefined));
}

function adviceFor({ mode }: TransformNode): string {
  const advice = "use mapBoth(forward, backward)";
  if (mode === "span" || mode === "offsets") return advice + ", after mark or node";
  return mode === "check" ? advice + ", after must" : advice;
}

export const transformPart: Entry<TransformNode> = (parser, linker, keep) => {
  const { node } = parser;
  const { does } = node;
  const child = node.children[0]!;
  if (does?.type === "checksum") return checksummedPart(parser, linker, keep);
  if (!keep) return droppedTransform(parser, linker);
  if (node.mode === "constant") return constantPart(node.value, linker.part(child, false).write);
  if (node.mode === "text") return verbatimPart(child, linker);
  if (node.mode === "warn") return linker.part(child, true);
  if (!does) oneWay(describe(parser), adviceFor(node));
  if (does.type === "spannedTable") return tablePart(child.node as PrecedenceNode, linker, true);

  const part = linker.part(child, true);
  switch (does.type) {
    case "nothing":
      return node.mode === "check" ? checkedPart(part, node.fn) : part;
    case "unreserved":
      return unreservedPart(part, node.fn!);
    case "both":
      return bothWaysPart(bothWaysOf(parser)!, part);
    case "number":
      return numberPart(does, "base" in node, part.write);
    case "join":
      return joinedPart(parser, linker, does, part.write);
    case "mark":
      return markedPart(does, part.write);
    case "keys":
      return keyedPart(does, part.write);
    case "append":
      return appendedPart(does, part.write);
  }
};
