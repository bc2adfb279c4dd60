// Change the grammar, and the input's editor follows.
import {
  alt,
  createLanguage,
  decimal,
  keyword,
  quoted,
  seqObj,
  trivia,
} from "pipeparse";
import { between, lexeme, many, next } from "pipeparse/combinators";

const space = trivia({ line: "#" });
const token = lexeme(space);
const word = (text) => token(keyword(text));

const number = token(decimal());
const string = token(quoted());

const rules = createLanguage({
  Command: (r) => alt(r.Move, r.Turn, r.Write, r.Repeat),
  Move: () => seqObj(word("forward"), ["steps", number]),
  Turn: () =>
    seqObj(
      ["turn", alt(word("left"), word("right"))],
      ["degrees", number],
    ),
  Write: () => seqObj(word("write"), ["text", string]),
  Repeat: (r) =>
    seqObj(word("repeat"), ["times", number], ["body", r.Block]),
  Block: (r) => r.Command.pipe(many(), between(token("{"), token("}"))),
});

export default space.pipe(next(rules.Command.pipe(many())));
