import { build } from "./grammars/parse-that.js";

export const parse = build({ flat: true });
