import P from "parsimmon";
import { fromParsimmon } from "../../harness/adapters.js";
import { NUMBER, STRING, toObject, unquote } from "./values.js";

// One pattern for a token and the space after it takes fewer steps than `skip(space)`.
const token = ({ source }) => P.regexp(new RegExp(`(${source})[ \\t\\r\\n]*`), 1);

const text = token(STRING).map(unquote);
const comma = token(/,/);
const value = P.lazy(() =>
  P.alt(
    text,
    token(NUMBER).map(Number),
    P.seq(text.skip(token(/:/)), value)
      .sepBy(comma)
      .wrap(token(/\{/), token(/\}/))
      .map(toObject),
    value.sepBy(comma).wrap(token(/\[/), token(/\]/)),
    token(/null/).result(null),
    token(/true/).result(true),
    token(/false/).result(false),
  ),
);

export const parse = fromParsimmon(P.regexp(/[ \t\r\n]*/).then(value));
