import { foldService, LanguageSupport } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { demandOptions } from "../core/arguments.js";
import type { Parser } from "../core/types.js";
import { openDocument } from "../editor/index.js";
import { completionsAt } from "./completion.js";
import { diagnosticsOf } from "./diagnostics.js";
import { foldAt } from "./folding.js";
import { highlighting } from "./highlighting.js";
import { GrammarLanguage } from "./language.js";

/** The parts of `grammarSupport` that can be left out. Each is on by default. */
export interface GrammarSupportOptions {
  /** Underlines errors and warnings, and offers each fix as an action. */
  lint?: boolean | undefined;
  /** Gives CodeMirror's `autocompletion` the literals that may stand at the cursor. */
  complete?: boolean | undefined;
  /** Lets CodeMirror's fold gutter and commands fold a rule or comment that spans lines. */
  fold?: boolean | undefined;
}

/**
 * Makes a CodeMirror 6 extension of a grammar of text: highlighting by the editor's own theme,
 * errors with their fixes, completion and folding.
 *
 * @example
 * import { EditorState } from "@codemirror/state";
 *
 * const extensions = grammarSupport(integer().pipe(sepBy(",")), { fold: false });
 * const state = EditorState.create({ doc: "1,2", extensions });
 * syntaxDocument(state)?.errors; // => []
 */
export function grammarSupport(
  parser: Parser<unknown>,
  options: GrammarSupportOptions = {},
): LanguageSupport {
  demandOptions(options, "grammarSupport");
  const { lint = true, complete = true, fold = true } = options ?? {};
  // A grammar that can have no document is refused here, and not later inside the editor.
  openDocument(parser, "");
  const language = new GrammarLanguage(parser);
  return new LanguageSupport(language, [
    highlighting(language.topNode),
    lint ? linter(({ state }) => diagnosticsOf(state)) : [],
    complete ? language.data.of({ autocomplete: completionsAt }) : [],
    fold ? foldService.of(foldAt) : [],
  ]);
}
