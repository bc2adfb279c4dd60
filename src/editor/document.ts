import { demandOptions, showArgument } from "../core/arguments.js";
import { checkInput } from "../core/execute.js";
import type { Diagnostic, Span, TextEdit, Warning } from "../core/results.js";
import { TEXT } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import { warningsOf } from "../core/trail.js";
import type { ParserLike } from "../core/types.js";
import type { Completion } from "../inspect/complete/complete.js";
import { Draft, type Verdict } from "../reuse/draft.js";
import { Memory } from "../reuse/memory.js";
import { Rope } from "../reuse/rope.js";
import { completeAt } from "./completion.js";
import { checkOffset, lastFirst } from "./edits.js";
import { Node } from "./node.js";
import { forEachLeaf, Surveyor } from "./surveyor.js";
import type { DocumentOptions, Highlight, SyntaxDocument, SyntaxNode } from "./types.js";

/** A span that a callback made has positions that tell when they are read. */
function plainSpan(span: Span): Span {
  return { ...span, start: { ...span.start }, end: { ...span.end } };
}

function withPlainSpans<T extends Diagnostic | Warning>(remark: T): T {
  const related = remark.related?.map((each) => ({ ...each, span: plainSpan(each.span) }));
  return { ...remark, span: plainSpan(remark.span), ...(related && { related }) };
}

export class Document implements SyntaxDocument {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  readonly #verdict: Verdict;
  #surveyor: Surveyor | undefined;
  #root: Node | undefined;

  constructor(draft: Draft) {
    const verdict = (this.#verdict = draft.judge());
    const { end, variables } = verdict.state;
    this.errors = verdict.errors.map(withPlainSpans);
    this.warnings = end < 0 ? [] : warningsOf(variables).map(withPlainSpans);
  }

  get text(): string {
    return this.#verdict.draft.text.toString();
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
    const { draft } = this.#verdict;
    return new Document(lastFirst(edits, this.#length).reduce((at, edit) => at.edited(edit), draft));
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
    forEachLeaf(this.#survey().over(from, to), from, to, (leaf) => {
      if (leaf.style) found.push({ from: leaf.from, to: leaf.to, style: leaf.style });
    });
    return found;
  }

  complete(offset: number): Completion[] {
    checkOffset(offset, this.#length, "complete", "offset");
    return completeAt(this.#verdict.draft, offset);
  }

  get #length(): number {
    return this.#verdict.draft.text.length;
  }

  #survey(): Surveyor {
    return (this.#surveyor ??= new Surveyor(this.#verdict));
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
