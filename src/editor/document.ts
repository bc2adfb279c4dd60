import { nameOf } from "../analysis/names.js";
import { demandOptions, showArgument } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { checkInput } from "../core/execute.js";
import type { Locator } from "../core/position.js";
import type { Diagnostic, Position, TextEdit, Warning } from "../core/results.js";
import { TEXT } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import { warningsOf } from "../core/trail.js";
import type { Parser, ParserLike } from "../core/types.js";
import type { Completion } from "../completion/completions.js";
import { Snapshot } from "../editing/snapshot.js";
import { OutcomeTree } from "../editing/outcome-tree.js";
import { Rope } from "../editing/rope.js";
import { completeAt } from "./completion.js";
import { isDeep } from "./tree/depth.js";
import { checkOffset, checkRange, lastFirst } from "./edits.js";
import { Rule } from "./tree/node.js";
import { inRealText } from "./repair/errors.js";
import { mendDocument, mendedUpTo, type Earlier } from "./repair/follow.js";
import type { Mended } from "./repair/fixes.js";
import { withoutRecover } from "./repair/without-recover.js";
import { TreeBuilder } from "./tree/builder.js";
import { forEachLeaf } from "./tree/subtree.js";
import type { DocumentOptions, Highlight, RuleNode, SyntaxDocument, SyntaxNode } from "./types.js";

export class Document implements SyntaxDocument {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  /** The real text, which is parsed up to its first error. */
  readonly #snapshot: Snapshot;
  readonly #mended: Mended;
  readonly #builder: TreeBuilder;
  #root: Rule | undefined;

  constructor(snapshot: Snapshot, earlier?: Earlier) {
    const real = snapshot.parse();
    const { text, setup } = (this.#snapshot = real.snapshot);
    const locate: Locator = (from, to) => {
      const span = { start: text.locate(from), end: text.locate(to) };
      return setup.source ? { ...span, source: setup.source } : span;
    };
    const [mended, errors] = mendDocument(real, locate, earlier);
    const { end, trail } = mended.parsed.state;
    this.#mended = mended;
    this.#builder = new TreeBuilder(mended, text, locate);
    const limit = isDeep(mended.parsed) ? this.#builder.buildAll() : undefined;
    const isUntold = limit && !errors.some(({ kind }) => kind === "limit");
    this.errors = isUntold ? [...errors, inRealText(limit, mended.fixes, locate)] : errors;
    this.warnings =
      end < 0 ? [] : warningsOf(trail).map((each) => inRealText(each, mended.fixes, locate));
  }

  /** For what is built on a document, but that not every editor should carry. */
  static builderOf(document: SyntaxDocument, caller = "an editor"): TreeBuilder {
    if (document instanceof Document) return document.#builder;
    throw new TypeError(`${caller} needs a document from openDocument`);
  }

  get text(): string {
    return this.#snapshot.text.toString();
  }

  get root(): Rule {
    return (this.#root ??= Rule.rootOf(this.#builder));
  }

  edit(...edits: TextEdit[]): SyntaxDocument {
    if (!edits.length) return this;
    const sorted = lastFirst(edits, this.#length);
    const before = this.#snapshot;
    const snapshot = sorted.reduce((at, edit) => at.edited(edit), before);
    return new Document(snapshot, { mended: this.#mended, text: before.text, edits: sorted });
  }

  nodeAt(offset: number): SyntaxNode {
    checkOffset(offset, this.#length, "nodeAt", "offset");
    return Rule.leafAt(this.root, Math.min(offset, this.#length - 1));
  }

  find<T>(rule: string | Parser<T, never>, from = 0, to = this.#length): RuleNode<T>[] {
    const name = typeof rule === "string" ? rule : nameOf(toParser(rule));
    demand(name !== undefined, "find needs a name, or a parser from named() or createLanguage()");
    checkRange(from, to, "find");
    return Rule.find(
      this.root,
      name,
      Math.max(from, 0),
      Math.min(to, this.#length),
    ) as RuleNode<T>[];
  }

  positionAt(offset: number): Position {
    checkOffset(offset, this.#length, "positionAt", "offset");
    return this.#snapshot.text.locate(offset);
  }

  offsetAt({ line, column }: Pick<Position, "line" | "column">): number {
    if (![line, column].every((count) => count >= 1 && Math.floor(count) === count)) {
      const given = `${showArgument(line)} and ${showArgument(column)}`;
      throw new RangeError(
        `offsetAt needs a line and a column that count from 1, but got ${given}`,
      );
    }
    return this.#snapshot.text.offsetAt(line, column);
  }

  highlights(from = 0, to = this.#length): Highlight[] {
    checkRange(from, to, "highlights");
    const found: Highlight[] = [];
    if (from === to) return found;
    forEachLeaf(this.#builder.roughlyOver(from, to), from, to, ({ length, style }, at) => {
      if (style) found.push({ from: at, to: at + length, style });
    });
    return found;
  }

  /** `onlyBegun` is for the adapters. It leaves out what may follow the last word, which costs a run for each. */
  complete(offset: number, onlyBegun = false): Completion[] {
    checkOffset(offset, this.#length, "complete", "offset");
    if (!this.#mended.fixes.entries.length) return completeAt(this.#snapshot, offset, onlyBegun);
    const snapshot = mendedUpTo(this.#mended, this.#snapshot.text, offset);
    const shift = offset - snapshot.text.length;
    return completeAt(snapshot, snapshot.text.length, onlyBegun).map((each) => ({
      ...each,
      from: each.from + shift,
    }));
  }

  get #length(): number {
    return this.#snapshot.text.length;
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
  const { source, maxDepth, ignoreRecover } = options;
  if (!((maxDepth ?? 0) >= 0)) {
    const given = showArgument(maxDepth);
    throw new RangeError(`openDocument needs a number from 0 as maxDepth, but got ${given}`);
  }
  return new Document(
    new Snapshot(
      { parser: ignoreRecover ? withoutRecover(grammar) : grammar, source, maxDepth },
      Rope.of(text),
      OutcomeTree.empty(),
    ),
  );
}
