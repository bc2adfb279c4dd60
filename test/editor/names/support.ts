import { alt, keyword, lazy, regexp, seq, trivia } from "pipeparse";
import {
  between,
  declares,
  label,
  lexeme,
  many,
  named,
  refers,
  reparse,
  scope,
  sepBy,
} from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { nameTableOf } from "../../../src/editor/names/names-of.js";

/** A small language with each sort of visibility, and two kinds that do not mix. */
function languageOf(token, name) {
  const value = alt(name.pipe(refers("variable", "function")), token("0"));
  const block = lazy(() => statement).pipe(many(), between(token("{"), token("}")));
  const parameters = name.pipe(
    declares("variable"),
    sepBy(token(",")),
    between(token("("), token(")")),
  );
  const rule = (title, word, ...parts) => seq(token(word), ...parts, token(";")).pipe(named(title));
  const declared = (kind, visible) => name.pipe(declares(kind, { visible }), named("Name"));
  const statement = alt(
    rule("Let", "let", declared("variable", "afterRule"), token("="), value),
    rule("Rec", "rec", declared("variable", "after"), token("="), value),
    rule("Fun", "fun", declared("function"), seq(parameters, block).pipe(scope())),
    rule("Type", "type", declared("type")),
    rule("New", "new", name.pipe(refers("type"))),
    rule("Use", "use", value),
    block.pipe(scope(), named("Block")),
  );
  return statement.pipe(many());
}

const WORDS = ["let", "rec", "fun", "type", "new", "use"];
const space = trivia({ line: "#" });
const spaced = lexeme(space);

const scannerless = seq(
  space,
  languageOf(
    (text) => spaced(WORDS.includes(text) ? keyword(text) : text),
    spaced(regexp(new RegExp(`(?!(?:${WORDS.join("|")})\\b)[a-z]+`, "i")).pipe(label("name"))),
  ),
);

const { tokenize, token } = lexer(
  { ...Object.fromEntries([...WORDS, ..."{}(),;=0"].map((text) => [text, text])), name: /[a-z]+/i },
  { skip: space },
);
const lexed = tokenize.pipe(reparse(languageOf(token, token("name"))));

export const GRAMMARS = Object.entries({ scannerless, lexed });

/** A document of a text in which `|` is the cursor, and that offset. */
export const atCursor = (parser, text) => [
  openDocument(parser, text.replace("|", "")),
  text.indexOf("|"),
];

/** For each use, the index of its declaration; -1 if it has none. */
export function meaningsOf(document, options) {
  const { declarations, references } = nameTableOf(document, options);
  return references.map(({ declaration }) => declarations.indexOf(declaration));
}
