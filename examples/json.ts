// JSON, as in RFC 8259. It gives the values that `JSON.parse` gives, and can write them back.
import { alt, createLanguage, quoted, regexp, seq } from "pipeparse";
import { between, label, lexeme, mapBoth, next, sepBy, skip, to } from "pipeparse/combinators";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

const space = regexp(/[ \t\n\r]*/);
const token = lexeme(space);

const text = token(quoted());
const number = token(
  regexp(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/).pipe(
    label("number"),
    mapBoth(Number, (value, reject) => {
      // In a choice, the value of any alternative may come here.
      if (!Number.isFinite(value)) return reject("not a finite number");
      return Object.is(value, -0) ? "-0" : String(value);
    }),
  ),
);

function toObject(members: [string, Json][]): JsonObject {
  const object: JsonObject = {};
  for (const [key, value] of members) {
    // Assigning to `__proto__` would set the prototype instead of making a property.
    if (key !== "__proto__") object[key] = value;
    else
      Object.defineProperty(object, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return object;
}

const isObject = (value: unknown) => Object.prototype.toString.call(value) === "[object Object]";

const rules = createLanguage<{ Value: Json; Array: Json[]; Object: JsonObject }>({
  Value: (r) =>
    alt(
      text,
      number,
      r.Object,
      r.Array,
      token("true").pipe(to(true)),
      token("false").pipe(to(false)),
      token("null").pipe(to(null)),
    ),
  Array: (r) => r.Value.pipe(sepBy(token(",")), between(token("["), token("]"))),
  Object: (r) =>
    seq(text.pipe(skip(token(":"))), r.Value).pipe(
      sepBy(token(",")),
      between(token("{"), token("}")),
      mapBoth(toObject, (object, reject) =>
        isObject(object) ? Object.entries(object) : reject("not a plain object"),
      ),
    ),
});

export const json = space.pipe(next(rules.Value));
