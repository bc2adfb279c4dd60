export { matchers } from "./matchers.js";
export type { ExpectedFailure, ParseMatchers } from "./types.js";
