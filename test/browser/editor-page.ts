// Runs in the page: an editor as a user would set it up, and what the tests read from it.
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic, linter } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { alt, regexp, string } from "pipeparse";
import { grammarSupport, syntaxDocument } from "pipeparse/codemirror";
import { highlight, many, must, named, warnUnless } from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import turtle from "../../playground/turtle/grammar.js";

const MARKUP = '<img src=x onerror="throw 1">';

const words = alt(
  regexp(/[a-z]+/).pipe(
    must((word) => {
      if (word === "boom") throw new Error("a callback threw");
      return true;
    }, "unreachable"),
    warnUnless((word) => word !== "old", "old is deprecated"),
    highlight("keyword"),
  ),
  " ",
).pipe(many());

const markup = alt(string(MARKUP).pipe(named(MARKUP)), regexp(/\d/).pipe(highlight(MARKUP)));

const grammars = { turtle, graphql, json, words, markup };
const [language, theme] = [new Compartment(), new Compartment()];
const keywordsIn = (color) =>
  syntaxHighlighting(HighlightStyle.define([{ tag: tags.keyword, color }]));

let view;
let parser;

globalThis.editor = {
  exceptions: [],
  open(name, doc, options) {
    parser = grammars[name];
    const support = grammarSupport(parser, options);
    const extensions = [
      basicSetup,
      EditorView.theme({ "&": { height: "400px" } }),
      EditorView.exceptionSink.of((error) => this.exceptions.push(error.message)),
      theme.of(keywordsIn("rgb(1, 2, 3)")),
      linter(null, { delay: options.delay ?? 20 }),
      language.of(support),
      support.language.data.of({ commentTokens: { line: "#" } }),
    ];
    view = new EditorView({ doc, extensions, parent: document.body });
    view.focus();
  },
  setKeywordColour: (color) => view.dispatch({ effects: theme.reconfigure(keywordsIn(color)) }),
  setGrammar: (name) =>
    view.dispatch({ effects: language.reconfigure(grammarSupport(grammars[name])) }),
  text: () => view.state.doc.toString(),
  documentText: () => syntaxDocument(view.state).text,
  /** Each diagnostic that the editor shows, as its offset and its first line. */
  problems() {
    const found = [];
    forEachDiagnostic(view.state, ({ message }, from) =>
      found.push([from, message.split("\n")[0]]),
    );
    return found;
  },
  /** The same, of a document that has seen no edit. */
  freshProblems() {
    const { errors } = openDocument(parser, this.text());
    return errors.map(({ span, message }) => [span.start.offset, message]);
  },
};
