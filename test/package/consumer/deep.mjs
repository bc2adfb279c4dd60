// Parses nested arrays on this runtime's stack, and reports how each parse ended.
// `json.mjs` is the JSON example, which the test puts beside this file.
import { alt, lazy, regexp, string } from "pipeparse";
import { between, chain, map, sepBy, skip } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { json } from "./json.mjs";

let patterns = 0;

/** An engine compiles a pattern when it is first used, and then shares it by its source. */
const newNumber = () =>
  regexp(new RegExp(`\\d+(?:\\.\\d+)?(?:unit${patterns++})?`)).pipe(map(Number));

const grammars = {
  json: () => json,
  lazy() {
    const array = lazy(() => value).pipe(sepBy(","), between("[", "]"));
    const value = alt(array, newNumber());
    return value;
  },
  chain() {
    const array = string("[").pipe(chain(() => items));
    const value = alt(array, newNumber());
    const items = value.pipe(sepBy(","), skip("]"));
    return value;
  },
};

/** "value" if the parse gave the right one, or else the kind of its error. */
export function outcome(grammar, engine, depth, options) {
  const parser = engine === "compiled" ? grammars[grammar]().pipe(compile()) : grammars[grammar]();
  const result = parser.parse("[".repeat(depth) + "1.5" + "]".repeat(depth), options);
  if (!result.ok) return result.error.kind;
  let { value } = result;
  for (let level = 0; level < depth; level++) value = value[0];
  return value === 1.5 ? "value" : "wrong value";
}
