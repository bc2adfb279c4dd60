import { describe, expect, jest, test } from "@jest/globals";
import * as P from "pipeparse";
import { bytes } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { complete } from "pipeparse/inspect";
import { lexer } from "pipeparse/tokens";
import { AttemptListener } from "../../src/completion/attempts.js";
import { PrefixTree } from "../../src/completion/prefix-tree.js";

const tok = C.lexeme(P.trivia({ line: "//" }));
const word = (text, options?) => tok(P.keyword(text, options));
const identifier = tok(P.regexp(/[a-z]\w*/).pipe(C.label("name")));
const statements = (item) => P.seq(item, tok(";")).pipe(C.many());
const each = (make) => (words) => statements(P.alt(...words.map((text) => make(text))));

function withLexer(words, rule) {
  const rules = Object.fromEntries(words.map((text) => [text, rule(text)]));
  const { tokenize, token } = lexer({ ...rules, name: /[a-z]\w*/, end: ";" }, { skip: /\s+/ });
  const item = P.alt(...words.map((text) => token(text)), token("name"));
  return tokenize.pipe(C.reparse(P.seq(item, token("end")).pipe(C.many())));
}

const GRAMMARS = {
  keywords: each((text) => P.keyword(text)),
  lexemes: each(word),
  "any case": each((text) => word(text, { ignoreCase: true })),
  patterns: each((text) => tok(new RegExp(`\\b${text}\\b`, "i"))),
  "a label each": each((text) => word(text).pipe(C.label(text))),
  rules: each((text) => P.lazy(() => P.seq(word(text), identifier.pipe(C.optional())))),
  "a chain of or": (words) =>
    statements(words.map((text) => word(text)).reduce((all, next) => all.pipe(C.or(next)))),
  "one label": (words) =>
    statements(P.alt(...words.map((text) => word(text))).pipe(C.label("command"))),
  "names that are no keywords": (words) => {
    const keywords = P.alt(...words.map((text) => word(text)));
    return statements(P.alt(P.seq(P.not(keywords), identifier), keywords));
  },
  recovery: (words) =>
    P.seq(P.alt(...words.map((text) => word(text))), tok(";")).pipe(
      C.recover(tok(P.skipPast(";")), () => null),
      C.many(),
    ),
  operators: (words) =>
    statements(
      tok(P.integer()).pipe(C.precedence([words.map((text) => C.prefix(word(text), () => 0))])),
    ),
  "a lexer's strings": (words) => withLexer(words, (text) => text),
  "a lexer's patterns": (words) => withLexer(words, (text) => new RegExp(text, "i")),
};

/** They share their first letters, so that no prediction by one unit tells them apart. */
const wordsOf = (count) => Array.from({ length: count }, (_, i) => `kw${1000 + i}`);

/** How many literals, patterns and tokens are tried, and how many names are sorted for errors. */
function workOf(action) {
  let work = 0;
  const counting = (owner, name, weight) => {
    const own = owner[name];
    owner[name] = function (...given) {
      work += weight(this);
      return own.apply(this, given);
    };
    return () => (owner[name] = own);
  };
  const restores = [
    counting(AttemptListener.prototype, "enter", () => 1),
    counting(String.prototype, "startsWith", () => 1),
    counting(RegExp.prototype, "test", () => 1),
    counting(Array.prototype, "sort", (list) => list.length),
  ];
  try {
    action();
  } finally {
    for (const restore of restores) restore();
  }
  return work;
}

const WAYS = {
  complete: (parser, text) => () => complete(parser, text),
  "document.complete": (parser, text) => {
    const document = openDocument(parser, text + "kw1000;");
    return () => document.complete(text.length);
  },
};

/** The result when every trial runs every alternative. */
function unlisted(action) {
  const find = jest.spyOn(PrefixTree.prototype, "find");
  find.mockImplementation(function () {
    const trees = [this];
    for (const tree of trees) trees.push(...tree.branches.values());
    return trees.flatMap((tree) => tree.numbers);
  });
  try {
    return action();
  } finally {
    find.mockRestore();
  }
}

describe.each(Object.entries(GRAMMARS))("a wide choice, with %s", (_, grammarOf) => {
  test.each(Object.keys(WAYS))("takes %s linear work", (way) => {
    for (const text of ["", "kw", "kw1001", "kw1001;", "kw1001; // "]) {
      const [few, many] = [50, 200].map((count) =>
        workOf(WAYS[way](grammarOf(wordsOf(count)), text)),
      );
      expect(many / few).toBeLessThan(4.5);
    }
  });

  test("gives what trials of every alternative give", () => {
    const parser = grammarOf([...wordsOf(20), "k", "kw", "in", "int", "into", "sk", "état"]);
    const texts = ["", "k", "KW10", "in", "in ", "in;", "in; i", "? ; in", "in // ", "ſ", "É"];
    const all = () =>
      texts.map((text) => [
        complete(parser, text),
        openDocument(parser, text).complete(text.length),
      ]);
    expect(all()).toEqual(unlisted(all));
  });
});

test("all of 1,800 keywords are offered, in their order", () => {
  const words = wordsOf(1800);
  const parser = GRAMMARS["names that are no keywords"](words);
  expect(complete(parser, "a; ").map(({ text }) => text)).toEqual(["name", ...words]);
});

test("a literal that an earlier one shadows is not offered", () => {
  const words = wordsOf(20);
  const offered = complete(P.alt("in", ...words, "into"), "").map(({ text }) => text);
  expect(offered).toEqual(["in", ...words]);
});

test("byte literals take linear work", () => {
  const [few, many] = [50, 200].map((count) => {
    const parser = P.alt(...wordsOf(count).map((text) => bytes(text)));
    return workOf(() => expect(complete(parser, Uint8Array.of(0x6b))).toHaveLength(count));
  });
  expect(many / few).toBeLessThan(4.5);
});

test("an error of a very wide choice takes linear work", () => {
  const [few, many] = [4000, 32_000].map((count) => {
    const parser = wordsOf(count)
      .map((text) => P.string(text))
      .reduce((all, next) => all.pipe(C.or(next)));
    return workOf(() => expect(parser.parse("?").error.expected).toHaveLength(count));
  });
  expect(many / few).toBeLessThan(12);
});
