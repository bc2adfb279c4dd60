// The kinds for formats that depend on their data.
import type { AsciiNode } from "../../binary/ascii/ascii.js";
import type { BitwiseNode } from "../../binary/bitwise/bitwise.js";
import type { RegionNode } from "../../binary/region/region.js";
import type { CountedNode } from "../../combinators/counted/kind.js";
import type { DispatchNode } from "../../combinators/dispatch/kind.js";
import type { StoreNode } from "../../combinators/store/kind.js";
import { BE_EMPTY, CONSUME, FAIL, MATCH, SET_VARIABLES, STOP } from "../../core/abilities.js";
import type { Node } from "../../core/node.js";
import type { Opening, OpeningFinder } from "../facts.js";
import { around, effects, every, firstChild, nothing, some } from "./common.js";

/** The opening of the first child, unless that may pass: what follows then depends on its value. */
function ofFirst(node: Node, find: OpeningFinder): Opening | undefined {
  const first = find.of(firstChild(node));
  return first?.passes ? undefined : first;
}

export const countedFacts = /* @__PURE__ */ around<CountedNode>({
  title: ({ name }) => name,
  can(node, of) {
    const item = node.children[1];
    // Too many empty rounds halt.
    const own = item && of(item) & BE_EMPTY ? STOP : 0;
    return (of(firstChild(node)) & BE_EMPTY) | CONSUME | FAIL | own | effects(some(node, of));
  },
  opening: ofFirst,
  sole: nothing,
});

export const dispatchFacts = /* @__PURE__ */ around<DispatchNode>({
  title: () => "dispatch",
  can(node, of) {
    const cases = node.children.slice(1).reduce((can, body) => can | of(body), 0);
    return (some(node, of) & ~BE_EMPTY) | FAIL | (of(firstChild(node)) & cases & BE_EMPTY);
  },
  opening: ofFirst,
  sole: nothing,
});

export const storeFacts = /* @__PURE__ */ around<StoreNode>({
  title: () => "store",
  can: (node, of) => of(firstChild(node)) | SET_VARIABLES,
  opening: ofFirst,
  sole: firstChild,
});

export const regionFacts = /* @__PURE__ */ around<RegionNode>({
  title: ({ mode }) => (mode === "field" ? "lengthPrefixed" : "atOffset"),
  can(node, of) {
    const always = FAIL | effects(some(node, of));
    if (node.mode === "field") return always | CONSUME | (every(node, of) & BE_EMPTY);
    return always | STOP | (of(firstChild(node)) & MATCH);
  },
  opening: ofFirst,
  sole: nothing,
});

export const asciiFacts = /* @__PURE__ */ around<AsciiNode>({
  title: () => "ascii",
  can: (node, of) => of(firstChild(node)),
  opening: (_, find) => find.byProbe(),
  sole: nothing,
});

export const bitwiseFacts = /* @__PURE__ */ around<BitwiseNode>({
  title: () => "bitwise",
  can: (node, of) => of(firstChild(node)),
  opening: nothing,
  sole: nothing,
});
