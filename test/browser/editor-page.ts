// Runs in the page: an editor as a user would set it up, and what the tests read from it.
import { completionStatus } from "@codemirror/autocomplete";
import { markdown } from "@codemirror/lang-markdown";
import { forceParsing, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic, linter } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { alt, regexp, string } from "pipeparse";
import { grammarSupport, syntaxDocument } from "pipeparse/codemirror";
import { highlight, many, must, named, warnUnless } from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { csv } from "../../examples/csv.js";
import { graphql } from "../../examples/graphql/index.js";
import { ini } from "../../examples/ini.js";
import { json } from "../../examples/json.js";
import { logFile as log } from "../../examples/log/line.js";
import { lua } from "../../examples/lua/index.js";
import { math } from "../../examples/math.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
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

const examples = { csv, graphql, ini, json, log, lua, math, script, sql, toml, turtle };
const grammars = { ...examples, words, markup };
const [language, theme, access] = [new Compartment(), new Compartment(), new Compartment()];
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
      language.of(options.inMarkdown ? markdown({ defaultCodeLanguage: support }) : support),
      access.of([]),
      options.commentTokens
        ? support.language.data.of({ commentTokens: options.commentTokens })
        : [],
    ];
    view = new EditorView({ doc, extensions, parent: document.body });
    view.focus();
  },
  setKeywordColour: (color) => view.dispatch({ effects: theme.reconfigure(keywordsIn(color)) }),
  setGrammar: (name) =>
    view.dispatch({ effects: language.reconfigure(grammarSupport(grammars[name])) }),
  makeReadOnly: () => view.dispatch({ effects: access.reconfigure(EditorState.readOnly.of(true)) }),
  /** A host has 20 ms for its tree after each key, which on a busy machine may be too little. */
  stopClock() {
    const [now, time] = [Date.now, Date.now()];
    Date.now = () => time;
    this.startClock = () => void (Date.now = now);
    forceParsing(view, view.state.doc.length);
  },
  moveTo: (anchor) => view.dispatch({ selection: { anchor } }),
  /** The text on each side of the cursor. */
  around() {
    const { doc, selection } = view.state;
    return [doc.sliceString(0, selection.main.head), doc.sliceString(selection.main.head)];
  },
  /** Waits until completion has answered, and until a list that it opened takes keys. */
  async pause() {
    const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
    while (completionStatus(view.state) === "pending") await sleep(10);
    if (completionStatus(view.state)) await sleep(100);
  },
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
