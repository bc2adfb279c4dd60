import { observer, type Exit, type Listener, type RunEvent } from "../../analysis/observer.js";
import { roleOf, type Role } from "../../analysis/roles.js";
import { meaningOf } from "../../analysis/table.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { sliceOf } from "../../core/input.js";
import type { CoreParser } from "../../core/node.js";
import { ITEMS, type State } from "../../core/state.js";
import { notesOn, withNotes, type Note, type Trail } from "../../core/trail.js";
import type { Focus } from "../../editing/focus.js";
import { skipOf } from "../../editing/lexed/leaves.js";
import { scannerOf } from "../../editing/lexed/scanner.js";
import { ropeCopy } from "../../editing/snapshot.js";
import { remembered } from "../../regexp/cache.js";
import type { Outcome } from "../../reuse/outcome.js";
import { passOf } from "../../reuse/pass.js";
import type { Token } from "../../tokens/tokenize.js";
import type { Fragment } from "./subtree.js";
import { factsOfKinds, factsOfLeaf } from "./tokens.js";
import { isTreeNote, withNotesOf, type Section, type Stretch, type TreeNote } from "./notes.js";

/** A stretch of text. Both ends are included. */
export type Range = readonly [from: number, to: number];

/** The trail outside each running `memo`, innermost first. Inside one, the notes start anew. */
interface Outer {
  readonly trail: Trail;
  readonly outer: Outer | undefined;
}

const CLOSE: TreeNote = { kind: "close" };

/** The roles of the parts that are not plain text. */
const LAYOUT: readonly Role[] = ["space", "line", "comment", "skipper"];

const HEARD: readonly Role[] = ["space", "comment", "skipper", "operand", "operator", "source"];

/** The key under which a parser's value holds that of one of its parts. */
function fieldOf({ node }: CoreParser, index: number): string | undefined {
  if (node.kind === "anyOrder") return node.keys[index];
  if (node.kind !== "sequence" || typeof node.shape === "string" || !node.kept[index])
    return undefined;
  return node.shape[node.kept.slice(0, index).filter(Boolean).length];
}

function namesOperators({ node }: Partial<CoreParser>): boolean {
  return node?.kind === "precedence" && node.operators.some(({ name }) => name !== undefined);
}

const fieldSectionOf = /* @__PURE__ */ remembered(
  (event: RunEvent & { type: "part" }): Section | undefined => {
    const name = fieldOf(event.parent, event.index);
    return name === undefined ? undefined : { kind: "field", name };
  },
);

/** Whether nothing in a parser has a name, a style or space of its own. */
function isOneToken(parser: CoreParser): boolean {
  const parts = new Set([parser]);
  for (const part of parts) {
    if (!["token", "text", "label", "memo", "other"].includes(meaningOf(part).type)) return false;
    for (const [index, child] of part.node.children.entries()) {
      if (LAYOUT.includes(roleOf(part, index))) return false;
      parts.add(child);
    }
  }
  return true;
}

function hears(event: RunEvent): boolean {
  switch (event.type) {
    case "part":
      return HEARD.includes(event.role) || fieldOf(event.parent, event.index) !== undefined;
    case "text":
      return isOneToken(event.parser);
    case "rule":
      return event.name !== undefined;
    case "label":
      return event.names.length > 0 && !event.inherited;
    default:
      return event.type === "other" ? namesOperators(event.parser) : event.type !== "dynamic";
  }
}

/** The copy of a grammar that a `TreeListener` can hear. */
export const treeCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(parser, observer({ hears, everyAttempt: false })),
);

/** The same for a whole text that is deeply nested. It skips nothing, and so takes less stack. */
export const leanTreeCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(parser, observer({ hears, everyAttempt: false }), true),
);

/** The tokens before the character at which a lexer has failed. */
function tokensBefore(lexer: CoreParser, state: State, at: number): Token[] {
  const end = state.failure.locate?.().start.offset ?? state.furthest;
  const result = lexer.parse(sliceOf(state, 0, Math.max(at, end)), { start: at });
  return result.ok ? result.value : [];
}

/** Listens to one pass, and notes what a tree needs in some ranges. */
export class TreeListener implements Listener, Focus {
  /** The comments that a block passed over, each end by its start. They are on no trail. */
  readonly comments = new Map<number, number>();
  /** The last run of a lexer, and what it skips. */
  lexed: { readonly skip: CoreParser } | undefined;
  readonly fragments: WeakMap<Outcome, Fragment>;
  private outer: Outer | undefined;
  private readonly ranges: readonly Range[];
  /** Where the error is, if the pass is going to fail. */
  private readonly errorAt: number;
  /** The last path that read the most text before the error. */
  private longest: Outer | undefined;
  private longestTo = 0;

  constructor(ranges: readonly Range[], errorAt: number, fragments: WeakMap<Outcome, Fragment>) {
    this.fragments = fragments;
    this.ranges = ranges;
    this.errorAt = errorAt;
  }

  covers(start: number, end: number, reach: number, outcome: Outcome): boolean {
    // An operator's node may begin or end in any round of its table.
    if (namesOperators(outcome.site)) return true;
    if (start <= this.errorAt && this.errorAt <= reach) return true;
    return (
      !this.fragments.has(outcome) && this.ranges.some(([from, to]) => start <= to && from <= end)
    );
  }

  skipped(state: State, from: number, outcome: Outcome): void {
    this.note(state, { kind: "skipped", from, to: state.end, outcome });
  }

  reruns(state: State, from: number, outcome: Outcome): void {
    const note: TreeNote = { kind: "rerun", from, outcome };
    if (!namesOperators(outcome.site)) state.trail = withNotes(state.trail, note);
  }

  /** A lexer's tokens are told as its value. */
  wantsValue({ type }: RunEvent): boolean {
    return type === "lexer";
  }

  enter(event: RunEvent, state: State, at: number): Exit | undefined {
    const { parser } = event;
    switch (event.type) {
      case "token":
      case "text":
        return this.asOne(state, at, (from, to) => ({
          kind: "token",
          from,
          to,
          facts: factsOfLeaf(parser),
        }));
      case "space":
        return this.enterPart("space", parser, state, at);
      case "part": {
        const {
          role: kind,
          parent: { node },
          index,
        } = event;
        if (kind === "operand" || kind === "operator")
          return this.inSection(state, {
            kind,
            name: "",
            operator: (node as PrecedenceNode).operators[index - 1],
          });
        const field = kind === "part" && fieldSectionOf(event);
        return field ? this.inSection(state, field) : this.enterPart(kind, parser, state, at);
      }
      case "other":
        return this.inSection(state, { kind: "table", name: "" });
      case "rule":
        return this.inSection(state, { kind: "rule", name: event.name! });
      case "label":
        return this.inSection(state, { kind: "label", name: event.names[0]! });
      case "style":
        return this.inSection(state, { kind: "style", name: event.style });
      case "scope":
      case "declares":
      case "refers":
        return this.inSection(state, { kind: "mark", name: "", marker: { mark: event, parser } });
      case "lexer":
        return passOf(state) && this.enterLexer(parser, state, at);
      case "memo": {
        const { outer } = this;
        this.outer = { trail: state.trail, outer };
        return () => void (this.outer = outer);
      }
      default:
        return undefined;
    }
  }

  /** The notes of the pass that ended in this state. Those of a failed one leave sections open. */
  notesOf(state: State): TreeNote[] {
    const trails: Trail[] = [];
    if (state.end >= 0) trails.push(state.trail);
    else for (let path = this.longest; path; path = path.outer) trails.push(path.trail);
    return ([] as Note[]).concat(...trails.reverse().map(notesOn)).filter(isTreeNote);
  }

  private enterPart(role: Role, parser: CoreParser, state: State, at: number): Exit | undefined {
    const { trail } = state;
    const { lexed } = this;
    switch (role) {
      case "space": {
        const skip = skipOf(parser);
        return skip
          ? this.asOne(state, at, (from, to) => ({ kind: "space", from, to, parser: skip }))
          : this.upToGap(state, at, (from, to) => ({ kind: "space", from, to, parser }));
      }
      case "skipper":
        return this.upToGap(state, at, (from, to) => ({ kind: "error", from, to }));
      case "comment":
        return () => {
          state.trail = withNotesOf(trail, state.trail);
          if (state.end > at && passOf(state)) this.comments.set(at, state.end);
        };
      case "source":
        // If a lexer has run in it, the parser of the tokens tells of them.
        return (value) => {
          if (this.lexed !== lexed && Array.isArray(value))
            state.trail = withNotesOf(trail, state.trail);
        };
      default:
        return undefined;
    }
  }

  private enterLexer(lexer: CoreParser, state: State, at: number): Exit {
    return (value) => {
      const kinds = factsOfKinds(lexer);
      this.lexed = { skip: lexer.node.children[0]! };
      const tokens = state.end < 0 ? tokensBefore(lexer, state, at) : (value as Token[]);
      for (const { kind, start, end } of tokens)
        this.note(state, { kind: "token", from: start, to: end, facts: kinds.get(kind)! });
    };
  }

  private inSection(state: State, section: Section): Exit {
    state.trail = withNotes(state.trail, section);
    return () => void (state.trail = withNotes(state.trail, CLOSE));
  }

  /** For a parser whose match is one stretch, whatever is inside it. */
  private asOne(state: State, at: number, stretch: (from: number, to: number) => Stretch): Exit {
    const { trail } = state;
    return () => {
      state.trail = withNotesOf(trail, state.trail);
      const place = this.placeOf(state, at);
      if (place) this.note(state, stretch(...place));
    };
  }

  /** The same, but that what a lexer skips after the last token stays apart. */
  private upToGap(state: State, at: number, stretch: (from: number, to: number) => Stretch): Exit {
    const scanner = scannerOf(state);
    if (!scanner) return this.asOne(state, at, stretch);
    const { trail } = state;
    return () => {
      state.trail = withNotesOf(trail, state.trail);
      const to = state.end;
      if (to <= at) return;
      const from = scanner.endOfTokens(at, to);
      this.note(state, stretch(at, from));
      if (from < to) this.note(state, { kind: "space", from, to, parser: scanner.lexer.between });
    };
  }

  /** Where a match lies in the text. Of an inner input, only a lexer's tokens have a place of their own. */
  private placeOf(state: State, at: number): [number, number] | undefined {
    if (state.end <= at) return undefined;
    if (passOf(state)) return [at, state.end];
    if (state.kind !== ITEMS || !this.lexed) return undefined;
    const tokenAt = (index: number): Partial<Token> | undefined =>
      sliceOf(state, index, index + 1)[0] as Token;
    const from = tokenAt(at)?.start;
    const to = tokenAt(state.end - 1)?.end;
    return typeof from === "number" && typeof to === "number" ? [from, to] : undefined;
  }

  private note(state: State, stretch: Stretch): void {
    const trail = (state.trail = withNotes(state.trail, stretch));
    if (stretch.to > this.errorAt || stretch.to < this.longestTo) return;
    this.longest = { trail, outer: this.outer };
    this.longestTo = stretch.to;
  }
}
