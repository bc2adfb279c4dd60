// Most parsers that are given to `ascii` are a few literals and runs of characters. A copy of one,
// with leaves that read the bytes themselves, needs no text.
import { failAt } from "../../core/failure.js";
import type { CoreParser, LiteralNode, PatternNode } from "../../core/node.js";
import { define, withFields } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import { remembered } from "../../regexp/cache.js";
import { charactersOf } from "../../regexp/characters.js";
import { loopsOfPattern } from "../../regexp/scan.js";
import { textOf } from "../text.js";

function linkLiteral({ text, failure }: LiteralNode): Run {
  const { length } = text;
  return (state, at) => {
    const input = state.input as Uint8Array;
    const limit = Math.min(length, state.length - at);
    let same = 0;
    while (same < limit && input[at + same] === (text as string).charCodeAt(same)) same++;
    if (same < length) {
      state.more?.(text, at);
      return failAt(state, at, failure);
    }
    state.end = at + length;
    return text;
  };
}

/** A run of bytes from one set. */
interface Stretch {
  /** 1 for each byte in the set. */
  readonly members: Uint8Array;
  readonly min: number;
  readonly max: number;
}

/** A pattern as runs one after another, if it is that and never needs to backtrack. */
function stretchesOf(regexp: RegExp): Stretch[] | undefined {
  const loops = loopsOfPattern(regexp);
  const row = loops && !loops.unsure && loops.branches.length === 1 && loops.branches[0]!;
  if (!row || row.some(({ kind }) => kind !== "character")) return undefined;
  return row.map((term) => {
    const members = new Uint8Array(256);
    for (const { low, high } of charactersOf(term).accepts) members.fill(1, low, high + 1);
    return { members, min: term.min, max: term.max };
  });
}

/** `chain` may give the same pattern to `ascii` at each call. */
const knownStretchesOf = /* @__PURE__ */ remembered(stretchesOf);

function linkStretches({ regexp, failure }: PatternNode, stretches: readonly Stretch[]): Run {
  return (state, at, keep) => {
    const input = state.input as Uint8Array;
    const { length, probing } = state;
    if (probing) state.more!(regexp, at);
    let end = at;
    for (let i = 0; i < stretches.length; i++) {
      const { members, min, max } = stretches[i]!;
      const from = end;
      const limit = max < length - from ? from + max : length;
      while (end < limit && members[input[end]!] === 1) end++;
      if (end === length && end - from < max && !probing) state.more?.();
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
  "repeat",
  "transform",
  "look",
  "annotation",
  "commit",
  "store",
];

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
      const stretches = node.group ? undefined : knownStretchesOf(node.regexp);
      return stretches && define(node, (own) => linkStretches(own, stretches));
    }
    const yieldsText = node.kind === "transform" && node.mode === "text";
    if (yieldsText || !STRUCTURES.includes(node.kind)) return undefined;
    const children = node.children.map(copy);
    return children.includes(undefined) ? undefined : withFields(parser, { children });
  };
  return copy(root);
}
