import { highlightingFor } from "@codemirror/language";
import { Prec, RangeSetBuilder, type EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";
import type { NodeType } from "@lezer/common";
import { Tag, tags } from "@lezer/highlight";
import { syntaxDocument } from "./language.js";

/** The classes that the editor's themes give a style. A name that is no tag has none. */
function classOf(state: EditorState, style: string, scope: NodeType): string | null {
  const tag: unknown = tags[style as keyof typeof tags];
  return tag instanceof Tag ? highlightingFor(state, [tag], scope) : null;
}

class Highlighter {
  decorations: DecorationSet;
  /** The mark of each style on the screen. */
  private readonly marks = new Map<string, Decoration | undefined>();

  constructor(
    view: EditorView,
    private readonly scope: NodeType,
  ) {
    this.decorations = this.draw(view);
  }

  update({ view, state, docChanged, viewportChanged }: ViewUpdate): void {
    // CodeMirror does not tell of a new theme, so the classes in use are looked up again.
    const restyled = [...this.marks].some(
      ([style, mark]) => classOf(state, style, this.scope) !== (mark?.spec.class ?? null),
    );
    if (docChanged || viewportChanged || restyled) this.decorations = this.draw(view);
  }

  private markOf(state: EditorState, style: string): Decoration | undefined {
    if (!this.marks.has(style)) {
      const name = classOf(state, style, this.scope);
      this.marks.set(style, name ? Decoration.mark({ class: name }) : undefined);
    }
    return this.marks.get(style);
  }

  private draw({ state, visibleRanges }: EditorView): DecorationSet {
    this.marks.clear();
    const document = syntaxDocument(state);
    const builder = new RangeSetBuilder<Decoration>();
    for (const visible of visibleRanges) {
      for (const { from, to, style } of document?.highlights(visible.from, visible.to) ?? []) {
        // A token may reach across a fold, into the next visible range.
        const [start, end] = [Math.max(from, visible.from), Math.min(to, visible.to)];
        const mark = this.markOf(state, style);
        if (mark && start < end) builder.add(start, end, mark);
      }
    }
    return builder.finish();
  }
}

/** Colours the visible text. `scope` is the language's top node, to which a theme may be confined. */
export function highlighting(scope: NodeType): Extension {
  // As with CodeMirror's own highlighter, other marks go around these and do not split them.
  return Prec.high(
    ViewPlugin.define((view) => new Highlighter(view, scope), {
      decorations: ({ decorations }) => decorations,
    }),
  );
}
