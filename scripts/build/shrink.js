// Two rewrites of the published JavaScript. Together they save about 200 gzipped bytes in a user's
// bundle, and neither is one that a user's minifier may make. `npm run test:built` runs the tests
// on the result.
import { transform } from "esbuild";

/**
 * Internal property names, and their short forms. Each is renamed wherever it is written, so none
 * may be public, belong to a platform API, or be looked up by a string (see compile/runtime.ts).
 * Keep the short forms fixed: a parser from one copy of the package must work in another.
 */
const SHORT_NAMES = {
  run: "r",
  node: "n",
  reads: "e",
  shared: "t",
  local: "o",
  locate: "i",
  skipped: "s",
  regexp: "u",
  recovery: "a",
  retract: "p",
  finish: "f",
  mistake: "l",
  link: "d",
  kept: "c",
  slot: "m",
  shape: "g",
  target: "h",
  starts: "x",
  rule: "y",
  group: "w",
  rules: "b",
  tie: "k",
  mode: "v",
  failure: "F",
  variables: "V",
  watch: "W",
  children: "j",
  onWord: "z",
};

const NAMES = Object.keys(SHORT_NAMES).join("|");

export const shortNames = {
  name: "short-names",
  transform(code, file) {
    const [lookup] = new RegExp(`"(${NAMES})" in `).exec(code) ?? [];
    if (lookup) this.error(`${lookup}looks for a property that the build renames`);
    return transform(code, {
      mangleProps: new RegExp(`^(${NAMES})$`),
      // In a trace, `children` is the public field of a call and never a node's.
      ...(/inspect.trace./.test(file) && { reserveProps: /^children$/ }),
      mangleCache: SHORT_NAMES,
      sourcemap: true,
      charset: "utf8",
    });
  },
};

/** Turns top-level function declarations into arrow functions, which keep their names. */
export const arrowFunctions = {
  name: "arrow-functions",
  transform(code) {
    for (const statement of this.parse(code).body.toReversed()) {
      const { type, generator, async, start, end, id, body } = statement.declaration ?? statement;
      if (type !== "FunctionDeclaration" || generator || async) continue;
      if (/\b(this|arguments)\b/.test(code.slice(start, end))) continue;
      const arrow = `const ${id.name} = ${code.slice(id.end, body.start)}=> ${code.slice(body.start, end)};`;
      code = code.slice(0, start) + arrow + code.slice(end);
    }
    // No line moves, so the source map still holds.
    return { code, map: null };
  },
};
