import { dispatch, Parser, ParserState, regex, string } from "@mkbabb/parse-that";
import { fromParseThat } from "../../harness/adapters.js";
import { NUMBER, STRING, toObject, unquote } from "./values.js";

// `trim()` is the library's fast path for space. It also lets a form feed or vertical tab through.
const text = regex(STRING).map(unquote);
const number = regex(NUMBER).map(Number);
const comma = string(",");
const inner = Parser.lazy(() => value);
const member = text.trim().skip(string(":")).then(inner);

const value = dispatch({
  "{": member.sepBy(comma).wrap(string("{").trim(), string("}")).map(toObject),
  "[": inner.sepBy(comma).wrap(string("[").trim(), string("]")),
  '"': text,
  "-": number,
  "0-9": number,
  t: string("true").map(() => true),
  f: string("false").map(() => false),
  n: string("null").map(() => null),
}).trim();

export const parse = fromParseThat(value.eof(), ParserState);
