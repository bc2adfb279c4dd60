/* global document */
import { basicSetup, EditorView } from "codemirror";
import { alt, integer, keyword, optWhitespace, seq } from "pipeparse";
import { grammarSupport } from "pipeparse/codemirror";
import { lexeme, many, named } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";

const token = lexeme(optWhitespace());
const command = seq(token(alt(keyword("push"), keyword("drop"))), token(integer()));
const program = command.pipe(named("Command"), many(), compile());

new EditorView({ extensions: [basicSetup, grammarSupport(program)], parent: document.body });

try {
  document.body.dataset.eval = new Function("return 'allowed'")();
} catch {
  document.body.dataset.eval = "forbidden";
}
