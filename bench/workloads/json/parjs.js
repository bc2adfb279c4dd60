import { createRequire } from "node:module";
import { Failure } from "../../harness/failure.js";
import { NUMBER, STRING, toObject, unquote } from "./values.js";

// parjs's operators export `then`, which makes an `import()` of them hang.
const require = createRequire(import.meta.url);
const { regexp, string, whitespace } = require("parjs");
const {
  between,
  later,
  manySepBy,
  map,
  mapConst,
  or,
  qthen,
  then,
  thenq,
} = require("parjs/combinators");

// The library's `whitespace()` reads exactly JSON's four space characters.
const space = whitespace();
const token = (literal) => string(literal).pipe(thenq(space));

const value = later();
const text = regexp(STRING).pipe(map((match) => unquote(match[0])));
const number = regexp(NUMBER).pipe(map((match) => Number(match[0])));
const member = text.pipe(thenq(space), thenq(token(":")), then(value));
const object = member.pipe(manySepBy(token(",")), between(token("{"), "}"), map(toObject));
// `manySepBy` puts a `separators` property on its array, so the items are copied out.
const array = value.pipe(
  manySepBy(token(",")),
  between(token("["), "]"),
  map((items) => items.slice()),
);
const constant = (result) => string(String(result)).pipe(mapConst(result));
value.init(
  text.pipe(
    or(number, object, array, constant(null), constant(true), constant(false)),
    thenq(space),
  ),
);

const document = space.pipe(qthen(value));

export function parse(input) {
  const result = document.parse(input);
  return result.isOk ? result.value : new Failure(result.reason);
}
