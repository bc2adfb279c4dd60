// Renames internal properties in the published JavaScript, which a user's minifier may not do. With
// the arrows of functions.js it saves about 200 gzipped bytes in a user's bundle. `npm run test:built`
// runs the tests on the result.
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
