import type { CompletionSource } from "@codemirror/autocomplete";
import {
  defineLanguageFacet,
  foldNodeProp,
  foldService,
  indentNodeProp,
  language as activeLanguage,
  languageDataProp,
  LanguageSupport,
  syntaxTree,
} from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { EditorState, Prec } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";
import { demandOptions } from "../core/arguments.js";
import { toParser } from "../core/to-parser.js";
import type { Parser } from "../core/types.js";
import { openDocument } from "../editor/index.js";
import { commentMarksOf } from "../editor/notation/comment-marks.js";
import { nestingOf } from "../editor/notation/nesting.js";
import { quotesOf } from "../editor/notation/quotes.js";
import { closingAt, closingOf } from "./closing.js";
import { completionsAt } from "./completion.js";
import { diagnosticsOf } from "./diagnostics.js";
import { enterKeepsWord } from "./enter.js";
import { foldOfLine } from "./folding.js";
import { Indentation, reindentedBy } from "./indentation.js";
import { GrammarLanguage } from "./language.js";
import { NodeTypes } from "./node-types.js";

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
 * Makes a CodeMirror 6 extension of a grammar of text: a syntax tree, highlighting by the editor's own
 * theme, indentation, errors with their fixes, completion and folding. Its language can be nested in another.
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
  const grammar = toParser(parser);
  const nesting = nestingOf(grammar);
  const quotes = quotesOf(grammar);
  const indentOnInput = reindentedBy(nesting);

  // A host may take the language without its support, so all that can be is in the language itself.
  const isSupported = (state: EditorState): boolean =>
    state.facet(EditorState.languageData).includes(dataAt);
  const autocomplete: CompletionSource = (context) => {
    const { state, pos } = context;
    return completionsAt(language.regionAt(state, pos), context, isSupported(state));
  };
  const data = defineLanguageFacet({
    commentTokens: commentMarksOf(grammar),
    closeBrackets: closingOf(nesting, quotes),
    ...(indentOnInput && { indentOnInput }),
    ...(complete && { autocomplete }),
  });
  const types: NodeTypes = new NodeTypes(
    nesting,
    [
      indentNodeProp.add(() => (context) => indentation.at(context)),
      // A node knows only its first line. The service is asked about each line, and so finds more.
      foldNodeProp.add(() => (node, state) => {
        if (!fold || isSupported(state)) return null;
        return foldOfLine(language, state, state.doc.lineAt(node.from).to);
      }),
    ],
    languageDataProp.add(() => data),
  );
  const indentation = new Indentation(nesting, types);
  const language: GrammarLanguage = new GrammarLanguage(parser, data, types);

  const dataAt = (state: EditorState, position: number): Record<string, unknown>[] => {
    const here = closingAt(language, quotes, state, position);
    return here ? [{ closeBrackets: here }] : [];
  };
  const needsRefresh = ({ state, startState }: ViewUpdate): boolean =>
    state.readOnly !== startState.readOnly ||
    // A host comes upon more regions as it parses on.
    (state.facet(activeLanguage) !== language && syntaxTree(state) !== syntaxTree(startState));
  return new LanguageSupport(language, [
    Prec.high(EditorState.languageData.of(dataAt)),
    lint ? linter(({ state }) => diagnosticsOf(language, state), { needsRefresh }) : [],
    complete ? enterKeepsWord() : [],
    fold ? foldService.of((state, _start, end) => foldOfLine(language, state, end)) : [],
  ]);
}
