// The copy of a grammar that notes events for a tree.
import { labelOf, nameOf } from "../analysis/names.js";
import { isLeaf } from "../analysis/table.js";
import type { CoreParser, LexerNode } from "../core/node.js";
import { ITEMS, type Run, type State } from "../core/state.js";
import { remembered } from "../regexp/cache.js";
import { ropeCopy } from "../reuse/draft.js";
import { passOf } from "../reuse/pass.js";
import { runAs } from "../reuse/run-as.js";
import type { Token } from "../tokens/tokenize.js";
import { withEvent, withEventsOf, type Scope, type Stretch } from "./events.js";
import { factsOfKind, factsOfLeaf } from "./tokens.js";
import { tracerOf, type Tracer } from "./tracer.js";

const CLOSE = { kind: "close" } as const;

/** Runs `traced` in place of a parser, in a pass that has a tracer. */
function tracing(
  parser: CoreParser,
  traced: (tracer: Tracer, ...given: Parameters<Run>) => unknown,
): CoreParser {
  const { run } = parser;
  return runAs(parser, (state, at, keep) => {
    const tracer = tracerOf(state);
    return tracer ? traced(tracer, state, at, keep) : run(state, at, keep);
  });
}

function scoped(parser: CoreParser, scope: Scope): CoreParser {
  return tracing(parser, (_, state, at, keep) => {
    state.variables = withEvent(state.variables, scope);
    const value = parser.run(state, at, keep);
    state.variables = withEvent(state.variables, CLOSE);
    return value;
  });
}

/** Where a match lies in the text. Of an inner input, only a lexer's tokens have a place of their own. */
function placeOf(tracer: Tracer, state: State, at: number): [number, number] | undefined {
  if (state.end <= at) return undefined;
  if (passOf(state)) return [at, state.end];
  if (state.kind !== ITEMS || !tracer.lexed) return undefined;
  const items = state.input as readonly (Partial<Token> | undefined)[];
  const from = items[at]?.start;
  const to = items[state.end - 1]?.end;
  return typeof from === "number" && typeof to === "number" ? [from, to] : undefined;
}

/** A parser whose match is one stretch, whatever is inside it. */
function asOne(parser: CoreParser, stretch: (from: number, to: number) => Stretch): CoreParser {
  return tracing(parser, (tracer, state, at, keep) => {
    const { variables } = state;
    const value = parser.run(state, at, keep);
    if (state.variables !== variables) state.variables = withEventsOf(variables, state.variables);
    const place = placeOf(tracer, state, at);
    if (place) tracer.note(state, stretch(...place));
    return value;
  });
}

function asToken(parser: CoreParser, original: CoreParser): CoreParser {
  const facts = factsOfLeaf(original);
  return asOne(parser, (from, to) => ({ kind: "token", from, to, facts }));
}

function asSpace(parser: CoreParser, original: CoreParser): CoreParser {
  return asOne(parser, (from, to) => ({ kind: "space", from, to, parser: original }));
}

function tracedLexer(lexer: CoreParser, original: CoreParser): CoreParser {
  const { rules, children } = original.node as LexerNode;
  const kinds = new Map(rules.map(({ kind }, i) => [kind, factsOfKind(kind, children[i + 1]!)]));
  /** The tokens before the character at which it failed. */
  const tokensBefore = ({ input, far, failure }: State, at: number): Token[] => {
    const end = failure.locate?.().start.offset ?? far;
    const result = original.parse(input.slice(0, Math.max(at, end)), { start: at });
    return result.ok ? result.value : [];
  };
  return tracing(lexer, (tracer, state, at, keep) => {
    if (!passOf(state)) return lexer.run(state, at, keep);
    const value = lexer.run(state, at, true);
    tracer.lexed = { skip: children[0]! };
    for (const { kind, start, end } of state.end < 0 ? tokensBefore(state, at) : (value as Token[]))
      tracer.note(state, { kind: "token", from: start, to: end, facts: kinds.get(kind)! });
    return value;
  });
}

/** The first half of a `reparse`. If a lexer has run in it, the second half tells of the tokens. */
function yieldingTokens(first: CoreParser): CoreParser {
  return tracing(first, (tracer, state, at, keep) => {
    const { variables } = state;
    const { lexed } = tracer;
    const value = first.run(state, at, keep);
    if (tracer.lexed !== lexed && Array.isArray(value))
      state.variables = withEventsOf(variables, state.variables);
    return value;
  });
}

function blockComment(comment: CoreParser): CoreParser {
  return tracing(comment, (tracer, state, at, keep) => {
    const value = comment.run(state, at, keep);
    if (state.end > at && passOf(state)) tracer.comments.set(at, state.end);
    return value;
  });
}

function tracedMemo(memo: CoreParser): CoreParser {
  return tracing(memo, (tracer, state, at, keep) => {
    const { outer } = tracer;
    tracer.outer = { trail: state.variables, outer };
    const value = memo.run(state, at, keep);
    tracer.outer = outer;
    return value;
  });
}

/** Whether nothing in a parser has a name, a style or space of its own. */
function isOnePiece(parser: CoreParser): boolean {
  const parts = new Set([parser]);
  for (const { node } of parts) {
    if (/rule|dynamic|lexer|block|recover/.test(node.kind)) return false;
    if (node.kind === "annotation" && (node.name ?? node.style) !== undefined) return false;
    if (node.kind === "sequence" ? node.lexeme : "role" in node && node.role === "space")
      return false;
    for (const child of node.children) parts.add(child);
  }
  return true;
}

function tracedPart(copy: CoreParser, { node }: CoreParser, index: number): CoreParser {
  if (node.kind === "precedence")
    return scoped(copy, { kind: index ? "operator" : "operand", name: "" });
  if (!index) return node.kind === "reparse" ? yieldingTokens(copy) : copy;
  if (node.kind === "sequence" && node.lexeme) return asSpace(copy, node.children[index]!);
  if (node.kind === "recover") return asOne(copy, (from, to) => ({ kind: "error", from, to }));
  return node.kind === "block" ? blockComment(copy) : copy;
}

function tracedWhole(copy: CoreParser, original: CoreParser): CoreParser {
  const { node } = original;
  if (node.kind === "lexer") return tracedLexer(copy, original);
  if (node.kind === "primitive" && node.role === "space") return asSpace(copy, original);
  if (node.kind === "memo") return tracedMemo(copy);
  const isText = node.kind === "transform" && node.mode === "text" && isOnePiece(original);
  if (isText || isLeaf(original)) return asToken(copy, original);
  const name = nameOf(original);
  if (name !== undefined) return scoped(copy, { kind: "rule", name });
  const label = labelOf(original)?.[0];
  if (label !== undefined) return scoped(copy, { kind: "label", name: label });
  const style = node.kind === "annotation" ? node.style : undefined;
  return style === undefined ? copy : scoped(copy, { kind: "style", name: style });
}

export const tracingCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(parser, { part: tracedPart, whole: tracedWhole }),
);
