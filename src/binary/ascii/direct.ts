// Most parsers that are given to `ascii` are a few literals and runs of characters. A copy of one,
// with leaves that read the bytes themselves, needs no text.
import { failAt } from "../../core/failure.js";
import { whileMatching } from "../../core/input.js";
import type { CoreParser, LiteralNode, PatternNode } from "../../core/node.js";
import { define, withFields } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import { probeText } from "./window.js";
import { remembered } from "../../regexp/cache.js";
import { charactersOf } from "../../regexp/characters.js";
import { loopsOfPattern } from "../../regexp/scan.js";
import { matchedLength, rawBytes } from "../input.js";
import { textOf } from "../text.js";

function linkLiteral({ text, failure }: LiteralNode): Run {
  const { length } = text;
  return (state, at) => {
    if (matchedLength(state, text, at) < length) return failAt(state, at, failure);
    state.end = at + length;
    return text;
  };
}

/** A loop over bytes from one set. */
interface ByteLoop {
  /** 1 for each byte in the set. */
  readonly members: Uint8Array;
  readonly min: number;
  readonly max: number;
  /** The same set under `*`. */
  readonly regexp: RegExp;
}

/** A pattern as loops one after another, if it is that and never needs to backtrack. */
function byteLoopsOf(regexp: RegExp): ByteLoop[] | undefined {
  const loops = loopsOfPattern(regexp);
  const row = loops && !loops.unsure && loops.branches.length === 1 && loops.branches[0]!;
  if (!row || row.some(({ kind }) => kind !== "character")) return undefined;
  return row.map((term) => {
    const members = new Uint8Array(256);
    for (const { low, high } of charactersOf(term).accepts) members.fill(1, low, high + 1);
    return {
      members,
      min: term.min,
      max: term.max,
      regexp: new RegExp(term.source + "*", term.flags + "y"),
    };
  });
}

/** `chain` may give the same pattern to `ascii` at each call. */
const knownByteLoopsOf = /* @__PURE__ */ remembered(byteLoopsOf);

function linkByteLoops({ failure }: PatternNode, loops: readonly ByteLoop[], onText: Run): Run {
  return (state, at, keep) => {
    if (state.probing) return probeText(state, onText);
    const input = rawBytes(state);
    const { length } = state;
    let end = at;
    for (let i = 0; i < loops.length; i++) {
      const { members, min, max, regexp } = loops[i]!;
      const from = end;
      const limit = max < length - from ? from + max : length;
      while (end < limit && members[input[end]!] === 1) end++;
      if (end === length && end - from < max)
        state.monitor?.reachedEnd(whileMatching(regexp, from + max));
      if (end - from < min) return failAt(state, at, failure);
    }
    state.end = end;
    return keep ? textOf(state, at, end) : undefined;
  };
}

/** These leave the input to their parts. */
const STRUCTURES = [
  "sequence",
  "choice",
  "longest",
  "repeat",
  "transform",
  "look",
  "annotation",
  "commit",
  "store",
];

/** Whether a parser has neither a loop nor a part that is made late, so that it reads a few tokens at most. */
export function isFlat(root: CoreParser): boolean {
  const parts = new Set([root]);
  for (const { node } of parts) {
    const isLeaf = node.kind === "literal" || node.kind === "pattern";
    if (node.kind === "repeat" || !(isLeaf || STRUCTURES.includes(node.kind))) return false;
    for (const child of node.children) parts.add(child);
  }
  return true;
}

/** A larger parser is not worth copying. */
const MAX_PARTS = 64;

/** A copy of a parser of text that runs on bytes, if it is simple enough to have one. */
export function directCopy(root: CoreParser): CoreParser | undefined {
  let parts = 0;
  const copy = (parser: CoreParser): CoreParser | undefined => {
    const { node } = parser;
    if (++parts > MAX_PARTS) return undefined;
    if (node.kind === "literal") {
      if (node.regexp || node.boundary) return undefined;
      return node.reads ? define(node, linkLiteral) : parser;
    }
    if (node.kind === "pattern") {
      const loops = node.group ? undefined : knownByteLoopsOf(node.regexp);
      return loops && define(node, (own) => linkByteLoops(own, loops, parser.run));
    }
    const yieldsText = node.kind === "transform" && node.mode === "text";
    if (yieldsText || !STRUCTURES.includes(node.kind)) return undefined;
    const children = node.children.map(copy);
    return children.includes(undefined) ? undefined : withFields(parser, { children });
  };
  return copy(root);
}
