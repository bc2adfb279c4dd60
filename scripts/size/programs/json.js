import { alt, lazy, regexp, seq, string } from "pipeparse";
import { between, map, sepBy, skip, to } from "pipeparse/combinators";

const space = regexp(/[ \t\n\r]*/);
const token = (text) => string(text).pipe(skip(space));
const text = regexp(/"(?:[^"\\]|\\.)*"/).pipe(map(JSON.parse), skip(space));
const value = lazy(() =>
  alt(
    text,
    regexp(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/).pipe(map(Number), skip(space)),
    token("true").pipe(to(true)),
    token("false").pipe(to(false)),
    token("null").pipe(to(null)),
    value.pipe(sepBy(token(",")), between(token("["), token("]"))),
    seq(text.pipe(skip(token(":"))), value).pipe(
      sepBy(token(",")),
      between(token("{"), token("}")),
      map(Object.fromEntries),
    ),
  ),
);

console.log(value.parse('{"a": [1, true, null]}'));
