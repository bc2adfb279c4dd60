import { build } from "./grammars/parsimmon.js";

export const parse = build({ flat: false });
