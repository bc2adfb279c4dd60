// What a grammar does in one part of a text, as a tree of calls.
import { observer, type Exit, type Listener, type RunEvent } from "../../analysis/observer.js";
import { isAside } from "../../analysis/roles.js";
import { structureOf } from "../../analysis/structure.js";
import type { Extent } from "../../core/extent.js";
import { outerEnd, outerStart } from "../../core/inner.js";
import type { CoreParser } from "../../core/node.js";
import type { State } from "../../core/state.js";
import { ropeCopy } from "../../editing/snapshot.js";
import { remembered } from "../../regexp/cache.js";
import { bracketOf, tokenPartsOf, type Bracket } from "./brackets.js";

/** One run of a leaf, a label, an operator, or a parser with several parts or rounds. */
export interface Call {
  readonly event: RunEvent;
  readonly parent: Call | undefined;
  readonly from: number;
  /** -1 if it failed. */
  to: number;
  /** The calls in it that matched. */
  readonly parts: Call[];
}

/** The call of a bracket. */
export interface Opened extends Bracket {
  readonly call: Call;
}

function isMuted(event: RunEvent): boolean {
  if (event.type === "part") return event.role === "space" || isAside(event.role);
  return event.type === "style" && event.style === "comment";
}

/** What a lexeme or `text` reads is one token, as a string made of many pieces is, unless it holds lexemes. */
function joinsTokens(event: RunEvent): boolean {
  return event.type === "text" || (event.type === "part" && event.role === "token");
}

function hears(event: RunEvent): boolean {
  const { node } = event.parser;
  if (isMuted(event) || joinsTokens(event)) return true;
  if (event.type === "part") return event.role === "operator";
  if (event.type !== "other") return event.type === "token" || event.type === "label";
  if (node.kind === "sequence") return tokenPartsOf(event.parser).length > 1;
  return node.kind === "look" || node.children.length > 1 || !!structureOf(node).loop;
}

/** The copy of a grammar that a `CallListener` can hear. */
export const callsCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(parser, observer({ hears, everyAttempt: false })),
);

export class CallListener implements Listener {
  /** The outermost calls that matched. */
  readonly roots: Call[] = [];
  /** Those of the leaves, whether or not they matched. */
  readonly leaves: Call[] = [];
  /** Those that read one token, on any path that was tried. */
  readonly tokens: Call[] = [];
  readonly state: State | undefined;
  private current: Call | undefined;
  private muted = false;
  private lexemes = 0;
  private readonly unmute: Exit = () => void (this.muted = false);

  constructor(state?: State) {
    this.state = state;
  }

  enter(event: RunEvent, state: State, at: number): Exit | undefined {
    if (this.muted) return undefined;
    if ((this.muted = isMuted(event))) return this.unmute;
    const { current: parent, lexemes } = this;
    const tokens = this.tokens.length;
    const call: Call = { event, parent, from: outerStart(state, at), to: -1, parts: [] };
    this.current = call;
    return () => {
      this.current = parent;
      if (event.type === "token") this.leaves.push(call);
      if (state.end < 0) return;
      // What a lookahead has matched is no token.
      if (event.parser.node.kind === "look") this.tokens.length = tokens;
      call.to = state.end > at ? outerEnd(state, at, state.end) : call.from;
      (parent?.parts ?? this.roots).push(call);
      const isToken = event.type === "token" || (joinsTokens(event) && this.lexemes === lexemes);
      if (isToken && call.from < call.to) this.tokens.push(call);
      if (event.type === "part" && event.role === "token") this.lexemes++;
    };
  }
}

/** The brackets around a call, innermost first, up to the first that starts before `from`. */
export function bracketsAround(inner: Call | undefined, from = -1): Opened[] {
  const found: Opened[] = [];
  for (let call = inner; call; call = call.parent) {
    const bracket = call.event.type === "other" && bracketOf(call.event.parser);
    if (bracket) found.push({ ...bracket, call });
    if (bracket && call.from < from) break;
  }
  return found;
}

export function openerOf({ call, open }: Opened): Extent {
  return { from: call.from, to: call.from + open.length };
}
