// The kinds that decide which of several parsers runs, or how often.
import type { BlockNode } from "../../combinators/block/node.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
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
  ChoiceNode,
  DynamicNode,
  RepeatNode,
  RuleNode,
  SequenceNode,
} from "../../core/node.js";
import type { AnyOrderNode } from "../../primitives/any-order/kind.js";
import type { BalancedNode } from "../../primitives/balanced.js";
import type { LongestNode } from "../../primitives/longest.js";
import type { Facts } from "../facts.js";
import {
  byProbe,
  effects,
  every,
  firstChild,
  inRow,
  none,
  nothing,
  onlyFirst,
  other,
  some,
} from "./common.js";

export const sequenceFacts: Facts<SequenceNode> = {
  title: () => "seq",
  meaning: other,
  can: (node, of) => (some(node, of) & ~BE_EMPTY) | (every(node, of) & BE_EMPTY),
  opening: ({ children }, find) => find.inTurn(children, "passing"),
  sole: nothing,
  leading: inRow,
  rounds: none,
};

export const choiceFacts: Facts<ChoiceNode> = {
  title: () => "alt",
  meaning: other,
  can: (node, of) => (some(node, of) & ~FAIL) | (every(node, of) & FAIL),
  opening: (node, find) => find.inTurn(alternativesOf(node), "failing"),
  sole: nothing,
  leading: ({ children }) => children,
  rounds: none,
};

export const longestFacts: Facts<LongestNode> = {
  title: () => "longest",
  meaning: other,
  can: (node, of) => (some(node, of) & ~FAIL) | (every(node, of) & FAIL),
  opening: byProbe,
  sole: nothing,
  leading: ({ children }) => children,
  rounds: none,
};

export const repeatFacts: Facts<RepeatNode> = {
  title({ children, until, min, max, fold }) {
    if (children[1]) return until ? "manyTill" : "sepBy";
    return min === max ? "times" : fold ? "fold" : "many";
  },
  meaning: other,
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
  rounds({ children: [item, between], max, until }) {
    if (max < Infinity) return [];
    return [between ? [until ? lookAway(between, expecting()) : between, item!] : [item!]];
  },
};

export const precedenceFacts: Facts<PrecedenceNode> = {
  title: () => "precedence",
  meaning: other,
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
};

export const blockFacts: Facts<BlockNode> = {
  title: ({ aligned }) => (aligned ? "aligned" : "block"),
  meaning: other,
  can: (node, of) =>
    of(firstChild(node)) | effects(some(node, of)) | CONSUME | FAIL | STOP | SET_VARIABLES,
  opening: nothing,
  sole: nothing,
  // A nested block is deeper than the one around it, so it cannot start at the same place.
  leading: none,
  rounds: (node) => (node.aligned ? [] : [onlyFirst(node)]),
};

export const anyOrderFacts: Facts<AnyOrderNode> = {
  title: () => "anyOrder",
  meaning: other,
  can(node, of) {
    const allEmpty = node.keys.every((_, index) => of(node.children[index]!) & BE_EMPTY);
    return CONSUME | FAIL | effects(some(node, of)) | (allEmpty ? BE_EMPTY : 0);
  },
  opening: nothing,
  sole: nothing,
  leading: ({ children, keys }) => children.slice(0, keys.length),
  rounds: none,
};

export const balancedFacts: Facts<BalancedNode> = {
  title: () => "balanced",
  meaning: other,
  can: (node, of) => of(firstChild(node)) | effects(some(node, of)) | CONSUME | FAIL | STOP,
  opening: byProbe,
  sole: nothing,
  leading: onlyFirst,
  rounds: none,
};

export const ruleFacts: Facts<RuleNode> = {
  title: ({ name }) => name ?? "lazy",
  meaning: ({ name }) => ({ type: "rule", name, isLazy: true }),
  // It halts when it is too deep.
  can: ({ target }, of) => of(target()) | STOP,
  opening: (_, find) => find.ofBody(),
  sole: ({ target }) => target(),
  leading: ({ target }) => [target()],
  rounds: none,
};

export const dynamicFacts: Facts<DynamicNode> = {
  title: ({ mode }) => mode,
  meaning: () => ({ type: "dynamic" }),
  can: (node, of) => (ANYTHING & ~BE_EMPTY) | (every(node, of) & BE_EMPTY),
  opening: byProbe,
  sole: nothing,
  leading: onlyFirst,
  rounds: none,
};
