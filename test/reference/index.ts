// Random grammars for property tests: `cases` draws them as plain data, with inputs; `build` makes
// a real parser of one; `interpret` says what that parser should do.
export { build } from "./build.js";
export { emptyLog } from "./callbacks.js";
export { cases } from "./generator/index.js";
export { interpret } from "./interpreter/index.js";
