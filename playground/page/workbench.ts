// Joins the grammar's editor, the input's editor and the tabs.
import { javascript } from "@codemirror/lang-javascript";
import { linter } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { syntaxDocument } from "pipeparse/codemirror";
import type { SyntaxDocument } from "pipeparse/editor";
import { showHold } from "./banners.js";
import { afterPause } from "./dom.js";
import type { Draft, Texts } from "./drafts/draft.js";
import { didHang, forgetHang, guarded } from "./drafts/hangs.js";
import { mark, marking } from "./marking.js";
import { check, checkStrictly, type Grammar, type Verdict } from "./module/check.js";
import { locate } from "./module/locate.js";
import { Output } from "./output/output.js";
import { lintPanel, note, panels } from "./output/panels.js";
import { Pane } from "./pane.js";
import { showVerdict } from "./verdict.js";

const count = (items: readonly unknown[], noun: string): string =>
  `${items.length || "No"} ${noun}${items.length === 1 ? "" : "s"}`;

export class Workbench {
  private readonly language = new Compartment();
  private readonly grammar: Pane;
  private readonly input: Pane;
  private readonly output = new Output(() => {
    // Left waiting, these would replace the new panel while the user is in it.
    this.loadSoon.flush();
    this.showSoon.flush();
    this.show();
  });

  /** Why nothing may run. */
  private hold: "shared" | "hung" | undefined;
  /** The last good grammar. */
  private inUse: Grammar | undefined;
  /** What came of the typed grammar, unless it has been edited since. */
  private verdict: Verdict | undefined;
  /** What a callback of the grammar threw inside the input's editor. */
  private thrown: unknown;

  private readonly loadSoon = afterPause(400, () => this.load());
  // A refused grammar may have thrown only on the earlier input.
  private readonly showSoon = afterPause(150, () =>
    this.verdict?.mistake ? this.load() : this.show(),
  );

  /** `save` is called at each edit, and gives the draft to go on with. */
  constructor(
    public draft: Draft,
    private readonly save: (draft: Draft) => Draft,
  ) {
    this.grammar = new Pane("grammar", javascript({ typescript: true }), (text, apply) => {
      this.keep("grammar", text);
      apply();
      this.verdict = undefined;
      if (this.hold === "hung") this.release();
      this.loadSoon();
    });
    const extensions = [
      this.language.of([]),
      marking,
      linter(null, { delay: 200 }),
      EditorView.exceptionSink.of((error) => (this.thrown = error)),
    ];
    this.input = new Pane("input", extensions, (text, apply) => {
      this.keep("input", text);
      guarded(this.draft.title, apply);
      this.showSoon();
    });
  }

  open(draft: Draft): void {
    this.draft = draft;
    this.inUse = this.verdict = undefined;
    this.hold = draft.isShared ? "shared" : didHang(draft.title) ? "hung" : undefined;
    showHold(this.hold);
    this.grammar.open(draft.grammar);
    this.input.open(draft.input);
    this.load();
    this.output.scrollToTop();
  }

  /** Runs a grammar that was held back. */
  run(): void {
    this.draft.trust();
    this.release();
    this.load();
  }

  private release(): void {
    forgetHang(this.draft.title);
    showHold((this.hold = undefined));
  }

  private keep(part: keyof Texts, text: string): void {
    this.draft[part] = text;
    this.draft = this.save(this.draft);
  }

  private load(): void {
    this.loadSoon.cancel();
    this.showSoon.cancel();
    if (!this.hold) guarded(this.draft.title, () => this.useTypedOrLastGood());
    this.show();
  }

  private useTypedOrLastGood(): void {
    this.verdict = check(this.grammar.text, this.input.text);
    let { grammar } = this.verdict;
    const { good } = this.draft;
    if (grammar) this.draft.good = grammar.source;
    else if (!this.inUse && good !== undefined) grammar = check(good, this.input.text).grammar;
    if (!grammar) return;
    this.inUse = grammar;
    this.input.view.dispatch({ effects: this.language.reconfigure(grammar.support) });
  }

  private show(): void {
    this.input.report("Not parsed.", "dim");
    if (!this.hold) return guarded(this.draft.title, () => this.showResults());
    this.grammar.report("This grammar has not been run.", "dim");
    this.output.show([note("Press Run to see what this grammar does.")], false);
  }

  private showResults(): void {
    const isStale = this.inUse !== undefined && this.inUse.source !== this.grammar.text;
    if (this.verdict && this.output.tab === "Lint") this.verdict = checkStrictly(this.verdict);
    let { verdict } = this;
    let content: HTMLElement[];
    try {
      content = this.draw();
    } catch (error) {
      content = [note(String(error), "bad")];
      if (verdict?.grammar) {
        verdict = { ...verdict, mistake: locate(error, this.grammar.text, this.input.text) };
      }
    }
    if (verdict) showVerdict(this.grammar, verdict, isStale);
    if (this.output.tab !== "Lint") this.output.show(content, isStale && verdict !== undefined);
    else if (verdict) this.output.show(this.drawLint(verdict), false);
  }

  private draw(): HTMLElement[] {
    if (!this.inUse) return [note("There is no grammar to run.")];
    const { view } = this.input;
    const document = syntaxDocument(view.state);
    if (!document) throw this.thrown;
    this.summarize(document);
    const panel = panels.get(this.output.tab);
    return panel?.({ ...this.inUse, document, mark: (range) => mark(view, range) }) ?? [];
  }

  private drawLint({ findings, mistake }: Verdict): HTMLElement[] {
    const lineAt = (offset: number): number => this.grammar.lineAt(offset);
    const problem = mistake && note(`Line ${lineAt(mistake.from)}: ${mistake.message}`, "bad");
    if (!problem || findings?.length) return lintPanel(findings ?? [], lineAt);
    return findings
      ? [problem]
      : [note("Lint cannot read the grammar until this is mended:"), problem];
  }

  private summarize({ errors, warnings }: SyntaxDocument): void {
    const summary =
      count(errors, "error") + (warnings.length ? `, ${count(warnings, "warning")}` : "");
    this.input.report(`${summary}.`, errors.length > 0 ? "bad" : "good");
  }
}
