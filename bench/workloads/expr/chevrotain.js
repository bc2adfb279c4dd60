import { build } from "./grammars/chevrotain.js";

export const parse = build({ flat: false });
