// The kinds that run one parser, and change what it yields or how it ends.
import type { MemoNode } from "../../combinators/memo/kind.js";
import type { RecoverNode } from "../../combinators/recover/kind.js";
import type { ReparseNode } from "../../combinators/reparse/kind.js";
import {
  ANYTHING,
  BE_EMPTY,
  CALL_BACK,
  FAIL,
  MATCH,
  SET_VARIABLES,
  STOP,
} from "../../core/abilities.js";
import { expectedBy } from "../../core/failure.js";
import type {
  AnnotationNode,
  CommitNode,
  LookNode,
  TransformNode,
  WrapperNode,
} from "../../core/node.js";
import { around, byProbe, effects, firstChild, none, nothing, other, some } from "./common.js";

const TRANSFORM_TITLES = {
  map: "map",
  text: "text",
  spread: "combine",
  span: "mapSpan",
  offsets: "mapOffsets",
  constant: "to",
  check: "tryMap",
  warn: "warnUnless",
};

export const transformFacts = /* @__PURE__ */ around<TransformNode>({
  title: ({ mode, does }) => (does?.type === "unreserved" ? "identifier" : TRANSFORM_TITLES[mode]),
  meaning: ({ mode }) => ({ type: mode === "text" ? "text" : "other" }),
  can(node, of) {
    const child = of(firstChild(node));
    // A check halts on a promise.
    if (node.mode === "check") return child | CALL_BACK | FAIL | STOP;
    if (node.mode === "warn") return child | CALL_BACK | SET_VARIABLES | STOP;
    // Under a trimmed span, tokens note their space on the trail.
    return child | (node.fn ? CALL_BACK : 0) | (node.trim ? SET_VARIABLES : 0);
  },
  opening(node, find) {
    const child = find.of(firstChild(node));
    return child?.passes && node.fn ? undefined : child;
  },
  sole: (node) => (node.mode === "check" ? undefined : firstChild(node)),
});

export const lookFacts = /* @__PURE__ */ around<LookNode>({
  title: ({ failure }) => (failure ? "not" : "lookahead"),
  can(node, of) {
    const child = of(firstChild(node));
    return effects(child) | BE_EMPTY | (node.failure ? FAIL : child & FAIL);
  },
  opening(node, find) {
    if (node.failure) return find.byProbe();
    const child = find.of(firstChild(node));
    return child?.passes ? { ...child, failure: undefined } : child;
  },
  sole: nothing,
});

export const annotationFacts = /* @__PURE__ */ around<AnnotationNode>({
  title({ label, name, context, style, mark }) {
    if (style !== undefined) return `highlight(${style})`;
    if (label) return label.size ? `label(${expectedBy(label).join()})` : "hidden";
    return name ?? mark?.title ?? `context(${context})`;
  },
  meaning({ label, name, style, mark, inherited = false }) {
    if (style !== undefined) return { type: "style", style };
    if (label) return { type: "label", names: expectedBy(label), inherited };
    return name === undefined ? (mark ?? other()) : { type: "rule", name, isLazy: false };
  },
  can: (node, of) => of(firstChild(node)),
  opening(node, find) {
    if (node.context !== undefined) return find.byProbe();
    const child = find.of(firstChild(node));
    if (!node.label || !child?.failure) return child;
    if (child.failure.message || child.failure.mergeDetails) return find.byProbe();
    return { ...child, failure: node.label };
  },
  sole: firstChild,
});

export const commitFacts = /* @__PURE__ */ around<CommitNode>({
  title: ({ mode }) => mode,
  can(node, of) {
    const child = of(firstChild(node));
    if (node.mode === "attempt") return child & STOP ? child | FAIL : child;
    const committing = child & FAIL ? child | STOP : child;
    return node.mode === "required" ? committing & ~FAIL : committing;
  },
  opening: byProbe,
  sole: nothing,
});

export const memoFacts = /* @__PURE__ */ around<MemoNode>({
  title: () => "memo",
  meaning: () => ({ type: "memo" }),
  can(node, of) {
    const child = of(firstChild(node));
    // Where it meets itself it fails at first. That takes a rule, which may always stop.
    return child & STOP ? child | FAIL : child;
  },
  opening: nothing,
  sole: firstChild,
  leading: none,
});

export const wrapperFacts = /* @__PURE__ */ around<WrapperNode>({
  title: ({ name }) => name,
  can: (node, of) => of(firstChild(node)) | (node.can ?? ANYTHING),
  opening: (node, find) => (node.transparent ? find.of(firstChild(node)) : undefined),
  sole: (node) => ((node.can ?? ANYTHING) & ~CALL_BACK ? undefined : firstChild(node)),
});

export const recoverFacts = /* @__PURE__ */ around<RecoverNode>({
  title: () => "recover",
  can: (node, of) => of(firstChild(node)) | (some(node, of) & MATCH) | effects(ANYTHING),
  opening: nothing,
  sole: firstChild,
});

export const reparseFacts = /* @__PURE__ */ around<ReparseNode>({
  title: () => "reparse",
  can: (node, of) => of(firstChild(node)) | FAIL | effects(ANYTHING),
  opening: byProbe,
  sole: nothing,
});
