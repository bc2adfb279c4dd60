import { demandOptions, showArgument } from "../core/arguments.js";
import { checkInput } from "../core/execute.js";
import type { Locator } from "../core/position.js";
import type { Diagnostic, TextEdit, Warning } from "../core/results.js";
import { TEXT } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import { warningsOf } from "../core/trail.js";
import type { ParserLike } from "../core/types.js";
import type { Completion } from "../inspect/complete/complete.js";
import { Draft } from "../reuse/draft.js";
import { Memory } from "../reuse/memory.js";
import { Rope } from "../reuse/rope.js";
import { completeAt } from "./completion.js";
import { checkOffset, lastFirst } from "./edits.js";
import { Node } from "./node.js";
import { followEdits, mendDocument, mendedUpTo } from "./repair/follow.js";
import { inRealText, type Mended } from "./repair/mend.js";
import { forEachLeaf, Surveyor } from "./surveyor.js";
import type { DocumentOptions, Highlight, SyntaxDocument, SyntaxNode } from "./types.js";

export class Document implements SyntaxDocument {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  /** The real text, which is parsed up to its first error. */
  readonly #draft: Draft;
  readonly #mended: Mended;
  #surveyor: Surveyor | undefined;
  #root: Node | undefined;

  /** `carried` gives the mended text with the fixes that still stand from the version before. */
  constructor(draft: Draft, carried?: () => Mended) {
    const real = draft.judge();
    const { text, setting } = (this.#draft = real.draft);
    const locate: Locator = (from, to) => {
      const span = { start: text.locate(from), end: text.locate(to) };
      return setting.source ? { ...span, source: setting.source } : span;
    };
    const [mended, errors] = mendDocument(real, locate, carried);
    const { end, variables } = mended.verdict.state;
    this.#mended = mended;
    this.errors = errors;
    this.warnings =
      end < 0 ? [] : warningsOf(variables).map((each) => inRealText(each, mended.fixes, locate));
  }

  get text(): string {
    return this.#draft.text.toString();
  }

  get root(): Node {
    const whole = { kind: "rule", name: "", from: 0, to: this.#length, whole: false } as const;
    return (this.#root ??= new Node(
      { ...whole, style: undefined, pieces: undefined },
      undefined,
      this.#survey(),
    ));
  }

  edit(...edits: TextEdit[]): SyntaxDocument {
    if (!edits.length) return this;
    const sorted = lastFirst(edits, this.#length);
    const before = this.#draft;
    const draft = sorted.reduce((at, edit) => at.edited(edit), before);
    const mended = this.#mended;
    if (!mended.fixes.entries.length) return new Document(draft);
    return new Document(draft, () => followEdits(mended, before.text, sorted));
  }

  nodeAt(offset: number): SyntaxNode {
    checkOffset(offset, this.#length, "nodeAt", "offset");
    return Node.leafAt(this.root, Math.min(offset, this.#length - 1));
  }

  highlights(from = 0, to = this.#length): Highlight[] {
    if (typeof from !== "number" || typeof to !== "number" || !(from <= to)) {
      const given = `${showArgument(from)} and ${showArgument(to)}`;
      throw new RangeError(`highlights needs offsets with from <= to, but got ${given}`);
    }
    const found: Highlight[] = [];
    if (from === to) return found;
    forEachLeaf(this.#survey().roughlyOver(from, to), from, to, (leaf) => {
      if (leaf.style) found.push({ from: leaf.from, to: leaf.to, style: leaf.style });
    });
    return found;
  }

  complete(offset: number): Completion[] {
    checkOffset(offset, this.#length, "complete", "offset");
    if (!this.#mended.fixes.entries.length) return completeAt(this.#draft, offset);
    const draft = mendedUpTo(this.#mended, this.#draft.text, offset);
    const shift = offset - draft.text.length;
    return completeAt(draft, draft.text.length).map((each) => ({
      ...each,
      from: each.from + shift,
    }));
  }

  get #length(): number {
    return this.#draft.text.length;
  }

  #survey(): Surveyor {
    return (this.#surveyor ??= new Surveyor(this.#mended, this.#draft.text));
  }
}

/**
 * Opens a text as a document: its tree, errors, highlights and completions, which follow each edit
 * at a cost in proportion to what that changes.
 *
 * @example
 * const list = integer().pipe(sepBy(","), between("[", "]"), named("List"));
 * const document = openDocument(list, "[1,2]").edit({ from: 3, to: 4, insert: "23" });
 * document.text; // => "[1,23]"
 * document.highlights(3, 5); // => [{ from: 3, to: 5, style: "number" }]
 * document.nodeAt(3).parent?.name; // => "List"
 */
export function openDocument(
  parser: ParserLike,
  text: string,
  options: DocumentOptions = {},
): SyntaxDocument {
  const grammar = toParser(parser);
  if (grammar.reads & ~TEXT) throw new TypeError("openDocument needs a parser of text");
  if (typeof text !== "string") checkInput({ reads: TEXT }, 0);
  demandOptions(options, "openDocument");
  const { source, maxDepth } = options;
  if (!((maxDepth ?? 0) >= 0)) {
    const given = showArgument(maxDepth);
    throw new RangeError(`openDocument needs a number from 0 as maxDepth, but got ${given}`);
  }
  return new Document(
    new Draft({ parser: grammar, source, maxDepth }, Rope.of(text), Memory.empty()),
  );
}
