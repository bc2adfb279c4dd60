// The kinds that read the input themselves.
import type { FieldNode } from "../../binary/field.js";
import { ANYTHING, BE_EMPTY, CONSUME, FAIL, MATCH } from "../../core/abilities.js";
import { expectedBy } from "../../core/failure.js";
import { firstUnitOf } from "../../core/kinds/choice/probe.js";
import type { LiteralNode, PatternNode, PrimitiveNode, UnitNode } from "../../core/node.js";
import type { Failure } from "../../core/state.js";
import { factsOfPattern } from "../../regexp/facts.js";
import { NONE, range } from "../../regexp/ranges.js";
import type { LexerNode } from "../../tokens/tokenize.js";
import { showPattern } from "../names.js";
import { byProbe, effects, leaf, nothing, some } from "./common.js";

function listed(failure: Failure): string {
  return expectedBy(failure).join(" or ");
}

export const literalFacts = /* @__PURE__ */ leaf<LiteralNode>({
  title: ({ failure }) => listed(failure) || "succeed",
  can: ({ text }) => (text.length ? CONSUME | FAIL : BE_EMPTY),
  opening({ text, regexp, failure }) {
    if (!text.length) return { starts: NONE, failure: undefined, passes: true, depth: 0 };
    const starts = regexp ? factsOfPattern(regexp).first : range(firstUnitOf(text));
    return { starts, failure, passes: false, depth: 0 };
  },
});

export const patternFacts = /* @__PURE__ */ leaf<PatternNode>({
  title: ({ failure, regexp }) => listed(failure) || showPattern(regexp),
  can({ regexp }) {
    const { empty, mayFail } = factsOfPattern(regexp);
    return CONSUME | (empty ? BE_EMPTY : 0) | (mayFail ? FAIL : 0);
  },
  opening({ regexp, failure }) {
    const { first, empty } = factsOfPattern(regexp);
    return { starts: first, failure: empty ? undefined : failure, passes: empty, depth: 0 };
  },
});

export const unitFacts = /* @__PURE__ */ leaf<UnitNode>({
  title: ({ failure }) => listed(failure) || "anything",
  can: () => CONSUME | FAIL,
  opening: nothing,
});

export const fieldFacts = /* @__PURE__ */ leaf<FieldNode>({
  title: ({ failure }) => listed(failure),
  can: () => CONSUME | FAIL,
  opening: nothing,
});

export const primitiveFacts = /* @__PURE__ */ leaf<PrimitiveNode>({
  title: ({ name }) => name,
  meaning: ({ role }) => ({ type: role === "space" ? role : "token" }),
  can: ({ can = ANYTHING }) => can,
  opening: byProbe,
});

export const lexerFacts = /* @__PURE__ */ leaf<LexerNode>({
  title: () => "lexer",
  meaning: () => ({ type: "lexer" }),
  can: (node, of) => MATCH | FAIL | effects(some(node, of)),
  opening: nothing,
});
