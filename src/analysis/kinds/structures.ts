// The kinds that decide which of several parsers runs, or how often.
import {
  ANYTHING,
  BE_EMPTY,
  CALL_BACK,
  CONSUME,
  FAIL,
  SET_VARIABLES,
  STOP,
} from "../../core/abilities.js";
import { expecting } from "../../core/failure.js";
import { alternativesOf } from "../../core/kinds/choice/choice.js";
import { lookAway } from "../../core/kinds/look.js";
import type {
  AnyOrderNode,
  BalancedNode,
  BlockNode,
  ChoiceNode,
  DynamicNode,
  PrecedenceNode,
  RepeatNode,
  RuleNode,
  SequenceNode,
} from "../../core/node.js";
import type { Facts } from "../facts.js";
import {
  allChildren,
  byProbe,
  effects,
  every,
  firstChild,
  firstWithAsides,
  inRow,
  noLateParts,
  none,
  nothing,
  onlyFirst,
  some,
} from "./common.js";

export const sequenceFacts: Facts<SequenceNode> = {
  leaf: false,
  title: () => "seq",
  parts: allChildren,
  can: (node, of) => (some(node, of) & ~BE_EMPTY) | (every(node, of) & BE_EMPTY),
  opening: ({ children }, find) => find.inTurn(children, "passing"),
  sole: nothing,
  leading: inRow,
  rounds: none,
  refusal: nothing,
  lateParts: noLateParts,
};

export const choiceFacts: Facts<ChoiceNode> = {
  leaf: false,
  title: () => "alt",
  parts: allChildren,
  can: (node, of) => (some(node, of) & ~FAIL) | (every(node, of) & FAIL),
  opening: (node, find) => find.inTurn(alternativesOf(node), "failing"),
  sole: nothing,
  leading: ({ children }) => children,
  rounds: none,
  refusal: nothing,
  lateParts: noLateParts,
};

export const repeatFacts: Facts<RepeatNode> = {
  leaf: false,
  title({ children, until, min, max, fold }) {
    if (children[1]) return until ? "manyTill" : "sepBy";
    return min === max ? "times" : fold ? "fold" : "many";
  },
  parts: allChildren,
  can(node, of) {
    const item = of(firstChild(node));
    const round = node.until ? item : every(node, of);
    // An empty round may be a mistake in the grammar, which halts.
    const own = (round & BE_EMPTY ? STOP : 0) | (node.fold ? CALL_BACK : 0);
    const always = own | CONSUME | effects(some(node, of));
    if (node.until) return always | FAIL | (of(node.children[1]!) & BE_EMPTY);
    return always | (node.min ? FAIL | (item & BE_EMPTY) : BE_EMPTY);
  },
  opening(node, find) {
    if (node.fold || node.until || !node.max) return find.byProbe();
    const item = find.of(firstChild(node));
    return item?.passes ? find.byProbe() : item && { ...item, passes: !node.min };
  },
  sole: nothing,
  leading(node, emptyPrefix) {
    if (node.until) return node.children;
    return node.max > 1 ? inRow(node, emptyPrefix) : node.children.slice(0, node.max);
  },
  rounds({ children: [item, other], max, until }) {
    if (max < Infinity) return [];
    return [other ? [until ? lookAway(other, expecting()) : other, item!] : [item!]];
  },
  refusal: nothing,
  lateParts: noLateParts,
};

export const precedenceFacts: Facts<PrecedenceNode> = {
  leaf: false,
  title: () => "precedence",
  parts: allChildren,
  can: (node, of) =>
    of(firstChild(node)) | effects(some(node, of)) | CONSUME | FAIL | STOP | CALL_BACK,
  opening: byProbe,
  sole: nothing,
  leading: ({ children, operators }) =>
    children.filter((_, i) => !i || operators[i - 1]!.fixity === "prefix"),
  rounds: ({ children: [atom, ...parsers], operators }) =>
    parsers.map((parser, i) =>
      operators[i]!.fixity.startsWith("infix") ? [parser, atom!] : [parser],
    ),
  refusal: nothing,
  lateParts: noLateParts,
};

export const blockFacts: Facts<BlockNode> = {
  leaf: false,
  title: ({ aligned }) => (aligned ? "aligned" : "block"),
  parts: firstWithAsides,
  can: (node, of) =>
    of(firstChild(node)) | effects(some(node, of)) | CONSUME | FAIL | STOP | SET_VARIABLES,
  opening: nothing,
  sole: nothing,
  // A nested block is deeper than the one around it, so it cannot start at the same place.
  leading: none,
  rounds: (node) => (node.aligned ? [] : [onlyFirst(node)]),
  refusal: nothing,
  lateParts: noLateParts,
};

export const anyOrderFacts: Facts<AnyOrderNode> = {
  leaf: false,
  title: () => "anyOrder",
  parts: allChildren,
  can(node, of) {
    const allEmpty = node.keys.every((_, index) => of(node.children[index]!) & BE_EMPTY);
    return CONSUME | FAIL | effects(some(node, of)) | (allEmpty ? BE_EMPTY : 0);
  },
  opening: nothing,
  sole: nothing,
  leading: ({ children, keys }) => children.slice(0, keys.length),
  rounds: none,
  refusal: nothing,
  lateParts: ({ absent }, copy) => ({ absent: absent.map(copy) }),
};

export const balancedFacts: Facts<BalancedNode> = {
  leaf: false,
  title: () => "balanced",
  parts: ({ children }) => ({ main: children.slice(0, 2), asides: children.slice(2) }),
  can: (node, of) => of(firstChild(node)) | effects(some(node, of)) | CONSUME | FAIL | STOP,
  opening: byProbe,
  sole: nothing,
  leading: onlyFirst,
  rounds: none,
  refusal: nothing,
  lateParts: noLateParts,
};

export const ruleFacts: Facts<RuleNode> = {
  leaf: false,
  title: ({ name }) => name ?? "lazy",
  parts: ({ target }) => ({ main: [target()] }),
  // It halts when it is too deep.
  can: ({ target }, of) => of(target()) | STOP,
  opening: (_, find) => find.ofBody(),
  sole: ({ target }) => target(),
  leading: ({ target }) => [target()],
  rounds: none,
  refusal: nothing,
  lateParts: ({ target }, copy) => ({ target: () => copy(target()) }),
};

export const dynamicFacts: Facts<DynamicNode> = {
  leaf: false,
  title: ({ mode }) => mode,
  parts: allChildren,
  can: (node, of) => (ANYTHING & ~BE_EMPTY) | (every(node, of) & BE_EMPTY),
  opening: byProbe,
  sole: nothing,
  leading: onlyFirst,
  rounds: none,
  // What it makes is refused when it runs.
  refusal: nothing,
  lateParts: ({ adopt }, copy) => ({ adopt: (made) => copy(adopt(made)) }),
};
