// The value of one rule's node. A pass goes to its place, so it has the variables and the lexer that it had.
import { listenTo, observer, type Listener } from "../../analysis/observer.js";
import type { CoreParser } from "../../core/node.js";
import type { Span } from "../../core/results.js";
import { notesOn, withNotes, type Note } from "../../core/trail.js";
import { ropeCopy } from "../../editing/snapshot.js";
import { remembered } from "../../regexp/cache.js";
import { realLocator } from "../repair/errors.js";
import type { SyntaxNode } from "../types.js";
import type { TreeBuilder } from "./builder.js";
import type { Subtree } from "./subtree.js";

interface ValueNote extends Note {
  readonly kind: "value";
  readonly value: unknown;
}

const rulesCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(
    parser,
    observer({ hears: (event) => event.type === "rule" && !!event.name, everyAttempt: false }),
  ),
);

/** How many rules of the same name lie around a node with nothing more in them. */
function twinsAround({ name, from, to, parent }: SyntaxNode): number {
  let count = 0;
  for (let outer = parent; outer?.from === from && outer.to === to; outer = outer.parent)
    count += +(outer.name === name);
  return count;
}

export function valueOf(
  node: SyntaxNode,
  { hasError, leading, trailing }: Subtree,
  builder: TreeBuilder,
): unknown {
  const { parsed, fixes } = builder.mended;
  const start = fixes.mendedOffset(node.from + 1) - 1;
  const end = start + node.to - node.from;
  const isMended = fixes.entries.some(({ from, to }) => from < node.to && node.from < to);
  const isRecovered = ({ span }: { span: Span }): boolean =>
    start <= span.start.offset && span.start.offset < end;
  if (hasError || isMended || parsed.errors.some(isRecovered)) return undefined;

  const listener: Listener = {
    wantsValue: (event, at) =>
      at === start - leading && event.type === "rule" && event.name === node.name,
    enter(event, state, at) {
      if (!this.wantsValue!(event, at)) return undefined;
      return (value) => {
        const note: ValueNote = { kind: "value", value };
        if (state.end === end + trailing) state.trail = withNotes(state.trail, note);
      };
    },
  };
  const { trail: notes } = parsed.view({
    copy: rulesCopyOf(parsed.snapshot.setup.parser),
    begin(state) {
      listenTo(state, listener);
      state.span = realLocator(fixes, builder.locate);
      return { covers: (from, to) => from < end && start < to };
    },
  });
  const values = notesOn(notes).filter((note): note is ValueNote => note.kind === "value");
  return values.at(-1 - twinsAround(node))?.value;
}
